import { register } from 'tsx/esm/api';

// One loader for all of the source, so that each module is loaded once.
const loader = register({ namespace: 'forum' });

/** Imports a TypeScript module of the forum. */
export const source = (name) => loader.import(`../src/${name}.ts`, import.meta.url);
