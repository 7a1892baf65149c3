import { ConfigFileError, readConfigFileSync } from '@needle/config-file';

const reader = { ConfigFileError, readConfigFileSync };

/** Returns the reader of configuration files. It is built apart, and Node loads it only when this is first called. */
export const load = (): typeof reader => reader;
