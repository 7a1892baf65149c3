import type { Reporter } from './reporter.js';

/** As a shell reports a process that the signal has ended. */
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

/** npm passes on a Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const ECHO_MS = 250;

/** Calls `stop` at the first SIGINT or SIGTERM, and ends the process at the second. */
export function onStopSignals(stop: () => void, reporter: Reporter): { hasCome(): boolean; release(): void } {
  let first: { name: string; at: number } | undefined;

  const listeners = Object.entries(EXIT_CODES).map(([name, code]) => {
    function listener(): void {
      const at = performance.now();
      if (!first) {
        first = { name, at };
        stop();
        reporter.say(`stopping on ${name}`);
      } else if (name !== 'SIGINT' || first.name !== name || at - first.at > ECHO_MS) {
        const waits = reporter.waits();
        reporter.say(`ending at once on a second signal${waits && `, without waiting for ${waits}`}`);
        process.exit(code);
      }
    }
    process.on(name, listener);
    return () => process.off(name, listener);
  });
  return { hasCome: () => !!first, release: () => listeners.forEach((remove) => remove()) };
}
