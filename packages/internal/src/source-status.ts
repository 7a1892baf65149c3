/** How a live configuration stands to its source. */
export interface SourceStatus {
  /** The full name of the configuration service. */
  readonly service: string;
  /** Set for as long as the program may lack the source's latest value. */
  readonly behind:
    | {
        /** When it fell behind, as from `Date.now()`. */
        readonly since: number;
        /** Whether the source cannot be read, cannot be watched, or has a value that the program refused. */
        readonly stage: 'read' | 'watch' | 'apply';
        /** The latest failure. A failure of `read` or `watch` quotes no data in its message, but may in its `cause`. */
        readonly error: Error;
        /** Whether another attempt will follow without a change to the source. */
        readonly isRetrying: boolean;
      }
    | undefined;
}

/** The key under which the built-in service that follows a source has its status. */
export const SOURCE_STATUS: unique symbol = Symbol.for('needle.sourceStatus');

/** The status of each source that these instances follow. It reads no member of a user's service. */
export const sourceStatusesOf = (
  instances: Iterable<{
    readonly point: { readonly options: { readonly builtIn?: unknown } };
    readonly value: unknown;
  }>,
): SourceStatus[] =>
  [...instances].flatMap(({ point, value }) =>
    point.options.builtIn ? ((value as { [SOURCE_STATUS]?: SourceStatus } | undefined)?.[SOURCE_STATUS] ?? []) : [],
  );
