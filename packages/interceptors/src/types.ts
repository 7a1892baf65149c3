import type { ServicePoint } from '@needle/core';

/** The options of one interceptor. The interceptor receives all of them, so you can add your own. */
export interface InterceptorOptions {
  /** The interceptor with the lowest priority runs first. Ties run in the order in which they were attached. Default: 0. */
  priority?: number;
  /**
   * Method patterns, such as `add(2)` or `get.*`. Only matching methods are intercepted. If `exclude` is set too, these
   * are the exceptions to it.
   */
  include?: readonly string[];
  /** Method patterns that skip this interceptor. */
  exclude?: readonly string[];
  /** Also intercepts reads and writes of properties. */
  properties?: boolean;
  /**
   * Paths of objects inside the service whose methods are intercepted too, such as `['chat.completions', 'query.*']`.
   * A value that is neither a list nor text is left to the interceptor, as an option of its own.
   */
  nested?: unknown;
  [option: string]: unknown;
}

export type Kind = 'call' | 'get' | 'set';

/** One call of a method of a service, or one read or write of a property. */
export interface Use<T, K extends Kind, Method, Args> {
  /** `get` and `set` come only with the option `properties`. */
  readonly kind: K;
  /**
   * The name of the method or property, or its dotted path in a `nested` object. Calling a service that is a function
   * counts as its method `call`.
   */
  readonly method: Method;
  /** The arguments that the service will get. You can change or replace them. A write has one, and a read has none. */
  args: Args;
  /** Shared by the interceptors along one call. A `doing` finds its own options in `data.options`. */
  readonly data: { options?: Readonly<InterceptorOptions>; [key: string | symbol]: unknown };
  /** The registration of the service. */
  readonly point: ServicePoint;
  /** The service itself. Calls on it bypass the interceptors. */
  readonly target: T;
}

type Call<T, Method, Member> = Member extends (...args: infer Args) => unknown ? Use<T, 'call', Method, Args> : never;
type Access<T, Key, Value> = Use<T, 'get', Key, []> | Use<T, 'set', Key, [value: Value]>;

type UsesOfMember<T, Key extends keyof T> = Key extends string | symbol
  ? Call<T, Key, T[Key]> | (T[Key] extends (...args: never) => unknown ? never : Access<T, Key, T[Key]>)
  : never;

type UsesOf<T> = T extends object ? Call<T, 'call', T> | UsesOfMember<T, keyof T> : never;

export type AnyUse<T = unknown> = Use<T, Kind, string | symbol, unknown[]>;

/** What an interceptor learns about one use of a service of type `T`. Testing `method` or `kind` narrows `args`. */
export type InterceptorContext<T = unknown> = unknown extends T
  ? AnyUse
  : [UsesOf<T>] extends [never]
    ? AnyUse<T>
    : Extract<UsesOf<T>, AnyUse>;

/** The interceptors after this one, and then the service. */
export interface InterceptorChain {
  /**
   * Runs the remaining interceptors and the method, and returns the result. Call it at once, later, several times or
   * never.
   */
  processNext(context: InterceptorContext): unknown;
}

/** Handles one use of a service. What it returns is what the caller gets. */
export type InterceptorAction<T = unknown> = (chain: InterceptorChain, context: InterceptorContext<T>) => unknown;

/** An instance of an interceptor class. It serves one instance of one service. */
export interface Interceptor<T = unknown> {
  process: InterceptorAction<T>;
}

/** A class for `with`. Its constructor may declare whatever options it reads. */
export type InterceptorClass<T = unknown> = new (point: ServicePoint, options: never) => Interceptor<T>;
