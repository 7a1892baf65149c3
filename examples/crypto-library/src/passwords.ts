import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import type { Passwords } from './types.js';

const STORED = /^([\da-f]{32}):([\da-f]{64})$/;

// Keyboards differ in how they encode "é", and the password is the same to its owner.
const derive = (password: string, salt: string): Promise<Buffer> =>
  promisify<string, string, number, Buffer>(scrypt)(password.normalize('NFC'), salt, 32);

export const passwords: Passwords = {
  async hash(password) {
    const salt = randomBytes(16).toString('hex');
    return `${salt}:${(await derive(password, salt)).toString('hex')}`;
  },

  async verify(password, hash) {
    const [, salt, key] = STORED.exec(hash) ?? [];
    if (!salt || !key) throw new TypeError('The stored hash is not one that passwords.hash() made.');
    return timingSafeEqual(await derive(password, salt), Buffer.from(key, 'hex'));
  },
};
