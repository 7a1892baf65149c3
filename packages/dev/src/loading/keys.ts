import { nameOf, setNameOf } from '@needle/core/plugin';

type Class = abstract new () => unknown;

/** Keeps a class or a token the same service key, however often its declaration is evaluated. */
export class Keys {
  /** By the name of the declaration, and then by module. */
  readonly #symbols = new Map<string, Map<string, symbol>>();
  readonly #declares: (id: string, variable: string) => boolean;

  /** `declares` says whether a module still declares a variable. If not, the key may have moved to another module. */
  constructor(declares: (id: string, variable: string) => boolean) {
    this.#declares = declares;
  }

  /** Returns the symbol that this call of `token()` made the first time. `index` counts the calls of one statement. */
  token(id: string, variable: string, index: number, made: symbol): symbol {
    return this.#first(id, variable, `${made.description} ${index}`, made);
  }

  adopt(id: string, variable: string, value: unknown): void {
    if (typeof value !== 'function' || !value.prototype) return;
    setNameOf(value as Class, this.#first(id, variable, 'class', nameOf(value as Class) as symbol));
  }

  #first(id: string, variable: string, detail: string, made: symbol): symbol {
    const name = `${variable} ${detail}`;
    const byModule = this.#symbols.get(name) ?? new Map<string, symbol>();
    const origin = byModule.has(id) ? id : [...byModule.keys()].find((other) => !this.#declares(other, variable));
    const symbol = origin === undefined ? made : byModule.get(origin)!;
    byModule.delete(origin ?? id);
    this.#symbols.set(name, byModule.set(id, symbol));
    return symbol;
  }
}
