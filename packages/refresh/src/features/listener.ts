import { peekThrough, type ServiceInstance } from '@needle/core/plugin';

type Handler = (...args: unknown[]) => unknown;

/** An `EventEmitter` or an `EventTarget`, or an object with the same methods. */
export type Source = Record<string, Handler>;

const has = (object: unknown, ...methods: string[]): boolean =>
  Object(object) === object &&
  methods.every((key) => key in (object as object) && typeof (object as Source)[key] === 'function');

export const isEmitter = (object: unknown): object is Source => has(object, 'on', 'removeListener', 'listeners');
export const isTarget = (object: unknown): object is Source => has(object, 'addEventListener', 'removeEventListener');

/** One listener that was added through a proxy, with the objects that it is on. */
export abstract class Listener {
  /** For each object, whether it was carried there, and not added by the program. */
  readonly objects = new Map<Source, boolean>();
  /** The instance whose factory or `live` proxy added it. It is carried for as long as that one is in use. */
  owner: ServiceInstance | undefined;
  /** Tells the instances of one multiton apart. */
  origin: Pick<ServiceInstance, 'point' | 'slot' | 'args'> | undefined;
  onEnd: (() => void) | undefined;
  #releaseSlot: (() => void) | undefined;

  constructor(
    readonly type: unknown,
    readonly handler: unknown,
    readonly isOnce: boolean,
  ) {}

  /** Whether the object has the methods that this kind of listener needs. */
  abstract fits(object: unknown): object is Source;
  abstract addTo(object: Source): unknown;
  abstract removeFrom(object: Source): void;

  /** Holds the instance's slot, which a multiton would otherwise forget once it is empty. */
  setOrigin({ point, slot, args }: ServiceInstance): void {
    const release = this.#releaseSlot;
    this.#releaseSlot = slot?.hold?.();
    release?.();
    this.origin = { point, slot, args };
  }

  /** Takes it off an object that is about to be closed. */
  leave(object: Source): void {
    this.removeFrom(object);
  }

  /** Whether removing one would name the other too. */
  resembles(other: Listener): boolean {
    return other.constructor === this.constructor && other.type === this.type && other.handler === this.handler;
  }

  /** Takes it off every object but `spared`, for good. */
  end(spared?: Source): void {
    this.onEnd?.();
    this.#releaseSlot?.();
    this.#releaseSlot = undefined;
    const objects = [...this.objects.keys()];
    this.objects.clear();
    for (const object of objects) if (object !== spared) this.removeFrom(object);
  }
}

export class EmitterListener extends Listener {
  /** What is on the emitters. A one-time listener must leave them all when it fires on any. */
  readonly attached: Handler;
  readonly #method: string;
  readonly #rest: unknown[];

  constructor(method: string, isOnce: boolean, [type, handler, ...rest]: unknown[]) {
    super(type, handler, isOnce);
    this.#method = method;
    this.#rest = rest;
    this.attached = isOnce ? oneTime(handler as Handler, () => this.end()) : (handler as Handler);
  }

  fits = isEmitter;

  get isPrepended(): boolean {
    return this.#method === 'prependListener';
  }

  addTo(emitter: Source): unknown {
    return (emitter[this.#method] ?? emitter.on!).call(emitter, this.type, this.attached, ...this.#rest);
  }

  removeFrom(emitter: Source): void {
    emitter.removeListener!(this.type, this.attached);
  }

  override leave(emitter: Source): void {
    // An emitter throws an error that nobody listens to.
    if (this.type === 'error') emitter.on!('error', () => {});
    super.leave(emitter);
  }
}

/** As Node's own wrapper, it names its `listener`, by which an emitter lists and removes it. */
function oneTime(listener: Handler, end: () => void): Handler {
  let hasFired = false;
  function fire(this: unknown, ...args: unknown[]): unknown {
    if (hasFired) return undefined;
    hasFired = true;
    end();
    return listener.apply(this, args);
  }
  return Object.assign(fire, { listener });
}

interface TargetOptions {
  capture?: boolean;
  once?: boolean;
  signal?: AbortSignal;
}

export class TargetListener extends Listener {
  readonly #options: TargetOptions;
  readonly #capture: boolean;
  /** The target must hold the handler itself, so a second listener learns that a one-time one fires. */
  readonly #sentinel: (this: Source) => void;
  readonly #onAbort = (): void => this.end();

  constructor([type, handler, options]: unknown[]) {
    const all: TargetOptions = typeof options === 'object' ? (options ?? {}) : { capture: !!options };
    super(String(type), handler, !!all.once);
    this.#options = all;
    this.#capture = !!all.capture;
    const end = (spared: Source): void => this.end(spared);
    this.#sentinel = function () {
      end(this);
    };
  }

  fits = isTarget;

  get isAborted(): boolean {
    return !!this.#options.signal?.aborted;
  }

  override resembles(other: Listener): boolean {
    return super.resembles(other) && (other as TargetListener).#capture === this.#capture;
  }

  addTo(target: Source): unknown {
    this.#options.signal?.addEventListener('abort', this.#onAbort);
    if (this.isOnce) (peekThrough(target) as Source).addEventListener!(this.type, this.#sentinel, this.#options);
    return target.addEventListener!(this.type, this.handler, this.#options);
  }

  removeFrom(target: Source): void {
    for (const handler of [this.#sentinel, this.handler]) {
      target.removeEventListener!(this.type, handler, { capture: this.#capture });
    }
  }

  override end(spared?: Source): void {
    this.#options.signal?.removeEventListener('abort', this.#onAbort);
    super.end(spared);
  }
}
