import type { ElementSpec } from './point.js';
import type { ServiceName } from './services.js';

/** Core's options whose names a plugin may declare for itself, with another type. Core then ignores them. */
interface ReplaceableOptions<T> {
  /** Throws, or rejects, if an instance does not work. `start()` and a refresh run it on each instance that they build. */
  healthCheck?: (instance: T) => unknown;
}

// Only a doc comment reaches the declarations, where the directive is needed by programs without `skipLibCheck`.
/* eslint-disable @typescript-eslint/ban-ts-comment */
/**
 * The options of a registration. A plugin or an element adds its own by augmenting this interface.
 *
 * @ts-ignore A plugin may give `healthCheck` another type. */
export interface ServiceOptions<T = unknown> extends ReplaceableOptions<T> {
  /** The name of a pipeline: `singleton` unless the defaults say otherwise. */
  model?: 'singleton' | 'prototype' | 'scoped' | (string & Record<never, never>);
  /** The elements to use in place of a model. */
  pipeline?: readonly ElementSpec[];
  /** Elements to add to the model's. */
  include?: readonly ElementSpec[];
  /** Whether `start()` builds it. Async singletons are eager unless this is `false`. */
  eager?: boolean;
  /** Closes an instance, in place of its `Symbol.asyncDispose` or `Symbol.dispose` method. */
  dispose?: (instance: T) => unknown;
  /** What `tagged()` finds it by. */
  tags?: readonly ServiceName[];
  /** It takes arguments, and is a function as a property. Multiton models imply this. */
  parameterized?: boolean;
  /** It is a function, so a proxy that is made before it is built must be callable. */
  callable?: boolean;
  /** It belongs to a plugin's machinery: `keys()` leaves it out, and the container's defaults do not apply. */
  builtIn?: boolean;
}

/** The options of a value, which has no lifetime. */
export type ValueOptions = Omit<ServiceOptions, 'model' | 'pipeline' | 'dispose' | 'parameterized'>;

/** The options of a namespace, as a service of its parent. */
export type NamespaceOptions = Omit<ServiceOptions, 'dispose' | 'parameterized'>;

export type PlainOptions<T> = ServiceOptions<T> & { parameterized?: false };

export type ParameterizedOptions<T> = ServiceOptions<T> &
  ({ parameterized: true } | { model: 'multiton' | `multiton_${string}` });

/** The options of `start`. */
export interface StartOptions {
  /** Starts async services together, each waiting only for what it resolves. */
  parallel?: boolean;
  /** The most milliseconds that each build may take. */
  timeout?: number;
  /** Gives the start up when it fires. */
  signal?: AbortSignalLike;
}

/** The options of `dispose`. */
export interface DisposeOptions {
  /** The most milliseconds that each disposer may take. One that is stuck is left behind, and the others still run. */
  timeout?: number;
}

/** An `AbortSignal`, described so that the types need neither the DOM's nor Node's. */
export interface AbortSignalLike {
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The platform's `AbortSignal`, where the DOM's or Node's types declare one. */
export type PlatformSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
  ? Signal
  : AbortSignalLike & { readonly aborted: boolean; readonly reason: unknown };
