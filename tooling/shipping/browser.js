import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { emptyFolder } from './scratch.js';

function findChromium() {
  const names = process.env.CHROMIUM ? [process.env.CHROMIUM] : ['google-chrome', 'chromium', 'chromium-browser'];
  const found = names.find((name) => spawnSync(name, ['--version']).status === 0);
  if (!found) throw new Error(`Found none of ${names.join(', ')}. Install Chromium, or set CHROMIUM to its path.`);
  return found;
}

const flags = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

// Runs in the page.
async function report() {
  const outcome = { printed: [], violations: 0 };
  console.log = (line) => outcome.printed.push(line);
  // The policy also reports an `eval` whose error was caught. Reports come in order, so the page's own is the last.
  const reported = new Promise((resolve) =>
    globalThis.addEventListener('securitypolicyviolation', ({ sourceFile }) =>
      sourceFile.endsWith('/report.js') ? resolve() : outcome.violations++,
    ),
  );
  try {
    await (
      await import('/bundle.js')
    ).finished;
  } catch (error) {
    outcome.error = error.stack;
  }
  try {
    outcome.evalAllowed = eval('true');
  } catch {
    outcome.evalAllowed = false;
    await reported;
  }
  await fetch('/outcome', { method: 'POST', body: JSON.stringify(outcome) });
}

/** Runs a module that exports the promise `finished` in headless Chromium, under a policy that forbids `eval`. */
export async function runInBrowser(bundle) {
  const chromium = findChromium();
  const files = {
    '/': ['text/html', '<!doctype html><script type="module" src="/report.js"></script>'],
    '/report.js': ['text/javascript', `(${report})();`],
    '/bundle.js': ['text/javascript', bundle],
  };
  const server = createServer(async (request, response) => {
    if (request.url === '/outcome') server.emit('outcome', await json(request));
    const [type, body] = files[request.url] ?? ['text/plain', ''];
    response.writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${server.address().port}/`;
  const browser = spawn(chromium, [...flags, `--user-data-dir=${emptyFolder()}`, url], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: 120_000,
  });
  let log = '';
  browser.stderr.on('data', (text) => (log += text));
  const closed = once(browser, 'close');
  try {
    const [outcome] = await Promise.race([
      once(server, 'outcome'),
      closed.then(() => Promise.reject(new Error(`Chromium ended before the page reported:\n${log}`))),
    ]);
    return outcome;
  } finally {
    browser.kill();
    await closed;
    server.close();
  }
}
