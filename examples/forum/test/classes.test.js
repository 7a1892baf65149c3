import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';

describe("the forum's classes", () => {
  it('import only each other, Node and SQLite', () => {
    const folder = join(import.meta.dirname, '../src/app');
    const code = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
    const imported = code.join('\n').match(/(?<=\b(?:from |import[ (])')[^']+/g);
    expect(imported.filter((specifier) => !/^(\.\/|node:)/.test(specifier))).to.eql(['node-sqlite3-wasm']);
  });
});
