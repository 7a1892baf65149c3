export { ConfigFileError } from './config-file-error.js';
export type { ConfigFile } from './parse.js';
export { checkJson, readConfigFile, readConfigFileSync, type ReadOptions, readTextFile } from './read.js';
export { answer as answerInWorker } from './worker.js';
