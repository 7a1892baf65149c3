import type { Reporter } from './reporter.js';

/** As a shell reports a process that the signal has ended. */
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

/** npm passes on a Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const REPEAT_MS = 250;

/** Calls `stop` at the first SIGINT or SIGTERM, and ends the process at the second. The returned function stops listening. */
export function onStopSignals(stop: (signal: string) => void, reporter: Reporter): () => void {
  let first: { name: string; at: number } | undefined;

  const listeners = Object.entries(EXIT_CODES).map(([name, code]) => {
    function listener(): void {
      const at = performance.now();
      if (!first) {
        first = { name, at };
        stop(name);
      } else if (name !== 'SIGINT' || first.name !== name || at - first.at > REPEAT_MS) {
        const waits = reporter.waits();
        reporter.say(`ending at once on a second signal${waits && `, without waiting for ${waits}`}`);
        process.exit(code);
      }
    }
    process.on(name, listener);
    return () => process.off(name, listener);
  });
  return () => listeners.forEach((remove) => remove());
}
