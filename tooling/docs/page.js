import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true });

/** The paths of the Markdown pages whose samples are checked, in the checkout at `root`. */
export function allPages(root = join(import.meta.dirname, '../..')) {
  const within = (folder) => readdirSync(join(root, folder)).map((name) => join(root, folder, name));
  const readmes = [...within('packages'), ...within('examples')].map((folder) => join(folder, 'README.md'));
  return [...within('.'), ...within('docs'), ...readmes].filter((path) => path.endsWith('.md') && existsSync(path));
}

/** Reads a Markdown page: its code blocks, its links and the anchors of its headings. Lines count from 1. */
export function readPage(path) {
  const page = { path, blocks: [], links: [], anchors: new Set() };
  const slugger = new GithubSlugger();
  const tokens = markdown.parse(readFileSync(path, 'utf8'), {});
  let line = 1;
  tokens.forEach((token, index) => {
    // A table's cell has no position, so it takes its row's.
    if (token.map) line = token.map[0] + 1;
    if (token.type === 'fence') {
      const [language, ...flags] = token.info.trim().split(/\s+/);
      page.blocks.push({ line, language, flags, code: token.content });
    }
    if (token.type !== 'inline') return;
    if (tokens[index - 1].type === 'heading_open') {
      page.anchors.add(slugger.slug(token.children.map((child) => child.content).join('')));
    }
    for (const child of token.children) {
      if (child.type === 'softbreak' || child.type === 'hardbreak') line++;
      const target = child.attrGet('href') ?? child.attrGet('src');
      if (target !== null) page.links.push({ line, target });
    }
  });
  return page;
}
