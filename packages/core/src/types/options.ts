import type { ElementSpec } from './point.js';
import type { ServiceName } from './services.js';

/** Core's options whose names a plugin may declare for itself, with another type. Core then ignores them. */
interface ReplaceableOptions<T> {
  /** Throws, or rejects, if an instance does not work. `start()` and a refresh run it on each instance that they build. */
  healthCheck?: (instance: T) => unknown;
  /** Two instances cannot exist at once, so a refresh disposes the old before it builds the new. Without `refresh()` it has no effect. */
  exclusive?: boolean;
}

// Only a doc comment reaches the declarations, where the directive is needed by programs without `skipLibCheck`.
/* eslint-disable @typescript-eslint/ban-ts-comment */
/**
 * The options of a registration. A plugin or an element adds its own by augmenting this interface.
 *
 * @ts-ignore A plugin may give `healthCheck` another type. */
export interface ServiceOptions<T = unknown> extends ReplaceableOptions<T> {
  /** How many instances there are, and when they are built. Default: `singleton`. */
  model?: 'singleton' | 'prototype' | 'scoped' | (string & Record<never, never>);
  /** The elements to use in place of a model. */
  pipeline?: readonly ElementSpec[];
  /** Elements to add to the model's. */
  include?: readonly ElementSpec[];
  /** Whether `start()` builds it. Async singletons are eager unless this is `false`. */
  eager?: boolean;
  /** Closes an instance. Without it, Needle calls the `Symbol.asyncDispose` or `Symbol.dispose` method, if there is one. */
  dispose?: (instance: T) => unknown;
  /** The tags under which `tagged()` finds the service. */
  tags?: readonly ServiceName[];
  /** Passes the arguments of a lookup to the factory: `c.printer(ink)`. Multiton models imply this. */
  parameterized?: boolean;
  /** Set this if the service is a function or a class, so that a `live` or deferred proxy for it can be called. */
  callable?: boolean;
  /** Marks a plugin's internal service: `keys()` leaves it out, and the container's default options do not apply. */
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
  /** Builds the async services concurrently. Each waits only for the services that it passes to `resolve`. */
  parallel?: boolean;
  /** The time limit for each build and health check, in milliseconds. Default: none. */
  timeout?: number;
  /** Cancels the start when it is aborted. */
  signal?: AbortSignalLike;
}

/** The options of `dispose`. */
export interface DisposeOptions {
  /** The time limit for each disposer, in milliseconds. Needle stops waiting for a slower one, and runs the others. */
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
