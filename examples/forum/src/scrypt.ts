import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import type { Passwords, Tokens } from './app/authenticator.js';

const derive = promisify<string, string, number, Buffer>(scrypt);

export const passwords: Passwords = {
  async hash(password) {
    const salt = randomBytes(16).toString('hex');
    return `${salt}:${(await derive(password, salt, 32)).toString('hex')}`;
  },
  async verify(password, hash) {
    const [salt, key] = hash.split(':') as [string, string];
    return timingSafeEqual(await derive(password, salt, 32), Buffer.from(key, 'hex'));
  },
};

export const tokens: Tokens = { create: () => randomBytes(32).toString('base64url') };
