import type { Field } from './field.js';

/** Bytes from a number or from text. kB, MB and GB count in thousands; KiB, MiB, GiB and a bare K, M or G in 1,024s. */
export function readSize(field: Field): number {
  if (field.is('off') || field.value === Infinity) return Infinity;
  const [, amount, prefix, suffix] = /^(\d+(?:\.\d+)?)\s*(?:([kmg])(b|ib)?|b|bytes)?$/.exec(spelling(field)) ?? [];
  const unit = prefix ? (suffix === 'b' ? 1000 : 1024) ** ('kmg'.indexOf(prefix) + 1) : 1;
  const bytes = Math.round(Number(amount) * unit);
  return bytes >= 1 ? bytes : field.expected('a number of bytes above 0, a size such as "10 MB", or "off"');
}

export function readDays(field: Field): number {
  const days = Number(spelling(field).replace(/\s*days?$/, ''));
  return days > 0 ? days : field.expected('a number of days above 0');
}

export function readCount(field: Field): number {
  if (field.is('all') || field.value === Infinity) return Infinity;
  return /^\d+$/.test(spelling(field)) ? Number(field.value) : field.expected('a whole number, 0 or more');
}

function spelling({ value }: Field): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim().toLowerCase() : '';
}
