import { LogFactory } from '@needle/logging';

/** A device that keeps its lines, without their final line ends. */
export function memoryDevice() {
  const lines = [];
  return { lines, write: (text) => lines.push(text.replace(/\n$/, '')) };
}

/** A factory that writes to memory, by default the message alone. */
export function memoryLogs(options) {
  const device = memoryDevice();
  const logs = new LogFactory({ device, defaultMessageFormat: '%m', ...options });
  return { logs, log: logs.get('app.db'), lines: device.lines };
}
