import { trialSettingsIn } from './config.js';
import { temporaryFolder } from './folder.js';
import { createForum } from './wiring.js';

// For needle-inspect. It runs the factories, so it gets a folder that nobody will miss.
const folder = temporaryFolder();
export default createForum(folder, {}, trialSettingsIn(folder));
