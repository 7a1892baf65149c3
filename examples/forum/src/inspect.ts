import { temporaryFolder } from './folder.js';
import { createForum } from './wiring.js';

// For needle-inspect. It runs the factories, so it gets a folder that nobody will miss.
export default await createForum(temporaryFolder());
