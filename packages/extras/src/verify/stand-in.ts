/** What a stand-in throws when it is used. */
export class StandInUsed extends Error {
  constructor(readonly fullName: string) {
    super(`"${fullName}" is only a stand-in while the registry is being verified.`);
  }
}

/** The keys by which a container asks whether a value is a promise, a container, or something to dispose. */
const isProbe = (key: string | symbol): boolean =>
  typeof key === 'symbol'
    ? !!Symbol.keyFor(key) || key === Symbol.dispose || key === Symbol.asyncDispose
    : key === 'then';

/**
 * Takes the place of a service that cannot be had, so that a factory gets on to its other lookups. It can be passed
 * and stored. Any other use throws, so no made-up data reaches a file or a socket.
 */
export function standIn(fullName: string): object {
  const used = (): never => {
    throw new StandInUsed(fullName);
  };
  return new Proxy({}, { get: (_, key) => (isProbe(key) ? undefined : used()), set: used, has: used, ownKeys: used });
}
