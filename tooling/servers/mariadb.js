import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { launch } from './launch.js';
import { onPort } from './port.js';

/** Debian keeps the server where only root's PATH leads. */
const findProgram = () =>
  [...process.env.PATH.split(delimiter), '/usr/sbin'].map((each) => join(each, 'mariadbd')).find(existsSync);

/** Starts a server for MySQL's clients. It has no database yet, and takes any login. */
export async function startMariaDb() {
  const program = findProgram();
  if (!program) throw new Error('mariadbd is not installed. On Debian, it is in mariadb-server-core.');

  const folder = mkdtempSync(join(tmpdir(), 'needle-mariadb-'));
  let stopServer;
  async function stop() {
    await stopServer?.();
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const port = await onPort(undefined, async (port) => {
      const network = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${join(folder, 'socket')}`];
      const storage = [`--datadir=${folder}`, '--innodb-log-file-size=4M', `--user=${userInfo().username}`];
      const args = ['--no-defaults', '--skip-grant-tables', ...network, ...storage];
      stopServer = await launch(program, args, { ready: 'ready for connections', stopSignal: 'SIGKILL' });
      return port;
    });
    return { port, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
