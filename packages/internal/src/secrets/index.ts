// A secret is recognised by its key (`keys`) or by its form inside a text (`text`, `urls`). `find` collects the secrets
// of some data by both, and `known` hides those wherever a text quotes them.
export { findSecrets, type Found, labelOfMember } from './find.js';
export { type IsSecret, secretKeys } from './keys.js';
export { hiderOf, type Known, spellingsOf } from './known.js';
export { hideInText } from './text.js';
export { hideInUrls } from './urls.js';
