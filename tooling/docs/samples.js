import { isAbsolute } from 'node:path';
import { withAssertions } from './assertions.js';
import { quotedPathOf } from './quotes.js';

const uncheckedLanguages = new Set(['typescript', 'tsx', 'mts', 'cts', 'js', 'javascript', 'jsx', 'mjs', 'cjs']);

/** Appends a block so that each line keeps its number on the page, which errors and stack traces then report. */
const append = (text, line, code) => text + '\n'.repeat(line + 1 - text.split('\n').length) + code;

function faultOf({ language, flags }, file) {
  const unknown = flags.find((flag) => flag !== 'continued' && flag !== 'serves' && !flag.startsWith('file='));
  if (unknown) return `Unknown flag "${unknown}". A block takes "continued", "serves" or "file=NAME".`;
  if (flags.includes('continued') && (language !== 'ts' || flags.length > 1)) {
    return 'Only a ts block without "file=" can be continued.';
  }
  if (file === undefined) {
    return uncheckedLanguages.has(language) ? `A ${language} block would go unchecked. Open it with ts.` : undefined;
  }
  if (!file || isAbsolute(file) || file.split('/').includes('..')) return `"${file}" is not in the sample's folder.`;
  if (language === 'ts' && !/\.[cm]?ts$/.test(file)) return `"${file}" holds TypeScript, so it must end in .ts.`;
}

/**
 * The programs on a page. Each has the `files` of its folder, the `entry` among them to run, and the lines of the
 * `assertions` that it must reach.
 */
export function samplesOf(page) {
  const samples = [];
  const faults = [];
  const written = new Map();
  let open;

  for (const block of page.blocks) {
    if (quotedPathOf(block)) continue;
    const { line, language, flags } = block;
    const refuse = (message, at = line) => faults.push({ page: page.path, line: at, message });
    const file = flags.find((flag) => flag.startsWith('file='))?.slice('file='.length);
    const fault = faultOf(block, file);
    if (fault) {
      refuse(fault);
      continue;
    }
    if (language !== 'ts') {
      if (file) written.set(file, block.code);
      continue;
    }

    const { code, assertions, strays } = withAssertions(block.code, line + 1);
    for (const stray of strays) refuse('"// => literal" must follow an expression statement, on its line.', stray);

    if (flags.includes('continued')) {
      const changed = open && [...written].find(([name, text]) => (open.files.get(name) ?? text) !== text);
      if (!open) refuse('There is no block to continue.');
      else if (changed) refuse(`${changed[0]} has changed since the block that this one continues.`);
      else {
        open.files = new Map([...written, ...open.files]);
        open.files.set(open.entry, append(open.files.get(open.entry), line, code));
        open.assertions.push(...assertions);
      }
      continue;
    }

    const entry = file ?? 'sample.ts';
    const text = append('', line, code);
    const files = new Map([...written, [entry, text]]);
    const sample = { page: page.path, line, entry, assertions, files, serves: flags.includes('serves') };
    samples.push(sample);
    if (file) written.set(file, text);
    else open = sample;
  }
  // A test must also pass on the files as the page leaves them.
  const tests = samples.filter(
    ({ entry, files }) => entry.endsWith('.test.ts') && files.get(entry) === written.get(entry),
  );
  return { samples: [...samples, ...tests.map((test) => ({ ...test, files: written }))], faults };
}
