import { parseArgs } from 'node:util';
import { prepareFolder, temporaryFolder } from './folder.js';
import { serve } from './serve.js';
import { tour } from './tour/tour.js';

const USAGE = `Usage: npm start [-- OPTIONS]

With no option, starts the forum, drives it over HTTP, checks the answers and exits.

  --serve         keep it up for a browser, with the inspector
  --dev           the same, and reload its code at each save
  --folder PATH   with either: keep its files here, and not in a temporary folder
  --help          print this`;

try {
  const flag = { type: 'boolean' } as const;
  const options = { serve: flag, dev: flag, folder: { type: 'string' }, help: flag } as const;
  const { values } = parseArgs({ options });
  const folder = (): string => (values.folder === undefined ? temporaryFolder() : prepareFolder(values.folder));
  if (values.help) console.log(USAGE);
  // Only this option loads Vite.
  else if (values.dev) await (await import('./dev.js')).dev(folder());
  else if (values.serve) await serve(folder());
  else if (values.folder !== undefined) throw new Error('--folder needs --serve or --dev. See --help.');
  else await tour(temporaryFolder());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
