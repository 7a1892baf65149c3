import { createRegistry } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { same } from './same.js';

class Index {
  static built = 0;
  #words: string[] = [];

  constructor() {
    Index.built++;
  }
  load(): void {
    this.#words.push('needle');
  }
  has(word: string): boolean {
    return this.#words.includes(word);
  }
}

export async function run(): Promise<void> {
  const { index } = createRegistry()
    .use(lifecycles())
    .register('index', () => new Index(), { model: 'singleton_deferred_initialize', initMethod: 'load' });

  same(Index.built, 0);
  same([index.has('needle'), Index.built], [true, 1]);
}
