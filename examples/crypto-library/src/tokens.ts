import { randomBytes } from 'node:crypto';
import type { Tokens } from './types.js';

export const tokens: Tokens = { create: () => randomBytes(32).toString('base64url') };
