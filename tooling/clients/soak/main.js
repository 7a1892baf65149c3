// Usage: npm run soak:worker -- [--reloads 1000] [--no-hooks]
import { parseArgs } from 'node:util';
import { faultsOf, soak } from './soak.js';

const { values } = parseArgs({
  options: { reloads: { type: 'string', default: '1000' }, 'no-hooks': { type: 'boolean' } },
});
if (!/^[1-9]\d*0$/.test(values.reloads)) {
  console.error('--reloads takes a multiple of 10.');
  process.exit(2);
}

const figures = await soak({ reloads: Number(values.reloads), hasHooks: !values['no-hooks'] });
const faults = faultsOf(figures);
console.log(figures);
console.log(faults.length ? `Failed: ${faults.join('; ')}.` : 'Passed.');
process.exitCode = faults.length ? 1 : 0;
