import type { Cluster } from 'node:cluster';

const POLL_MS = 100;

/**
 * Calls `stop` when the primary of a cluster, or pm2, tells this process to end without a signal. The returned function
 * stops listening, and lets the process end although its channel to that supervisor is open.
 */
export function onSupervisorStop(stop: (cause: string) => void): () => void {
  // The channel of any other child process is the program's own business.
  if (!process.send) return () => {};
  const worker = (process.getBuiltinModule?.('node:cluster') as unknown as Cluster | undefined)?.worker;
  const hasPm2 = 'pm_id' in process.env;

  const onMessage = (message: unknown): void => void (message === 'shutdown' && stop('a message from pm2'));
  function onDisconnect(): void {
    // Without this mark, Node ends a worker whose primary has died at once.
    worker!.exitedAfterDisconnect = true;
    stop('a disconnect');
  }
  // The event waits for the servers to close, and they for their keep-alive clients. The mark is set before that.
  const timer = worker && setInterval(() => worker.exitedAfterDisconnect && onDisconnect(), POLL_MS);
  worker?.on('disconnect', onDisconnect);
  if (hasPm2) process.on('message', onMessage);

  return () => {
    clearInterval(timer);
    worker?.off('disconnect', onDisconnect);
    process.off('message', onMessage);
    // A worker that is disconnecting closes the channel itself, once the primary has answered.
    if (worker ? !worker.exitedAfterDisconnect : hasPm2) process.channel?.unref();
  };
}
