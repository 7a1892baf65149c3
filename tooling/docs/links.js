import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readPage } from './page.js';

const hasScheme = /^[a-z][a-z\d+.-]*:/i;

/** The faults of a page's relative links: a file or a heading that is not there. */
export function brokenLinks(page) {
  return page.links.flatMap(({ line, target }) => {
    if (hasScheme.test(target)) return [];
    const [file, anchor] = target.split('#').map(decodeURIComponent);
    const path = file ? resolve(dirname(page.path), file) : page.path;
    const fault = (what) => [{ page: page.path, line, message: `The link to ${target} names no ${what}.` }];
    if (!existsSync(path)) return fault('file');
    if (anchor && path.endsWith('.md') && !readPage(path).anchors.has(anchor)) return fault('heading');
    return [];
  });
}
