import { styleText } from 'node:util';

const paint = (style: 'bold' | 'cyan', text: string): string =>
  process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;

export const heading = (text: string): void => console.log(`\n${paint('bold', text)}`);

export const line = (text: string): void => console.log(`  ${text}`);

export const row = (label: string, text: string): void => line(`${paint('cyan', label.padEnd(26))} ${text}`);
