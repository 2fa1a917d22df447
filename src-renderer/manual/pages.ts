import readme from '../../README.md?raw';
import { readPage, resolveLink, type Page } from './Page.ts';

const DOCS = '../../docs/';
const texts = import.meta.glob<string>('../../docs/**/*.md', { query: '?raw', import: 'default', eager: true });
const pictures = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });

/** The pages of `docs/`, built into the window. */
export const PAGES: readonly Page[] = Object.entries(texts).map(([path, text]) =>
  readPage(path.slice(DOCS.length), text),
);

export const pageAt = (file: string | undefined): Page | undefined => PAGES.find((page) => page.file === file);

export const pictureAt = (file: string | undefined): string | undefined => pictures[`${DOCS}${file}`];

/** The groups of the README's table of pages, and a last one for any page that it leaves out. */
export function contents(): { title: string; pages: Page[] }[] {
  const unlisted = new Set(PAGES);
  const rows = readme.split('\n').filter((line) => /^\|[^|[]+\|\s*\[[^\]]+\]\(docs\//.test(line));
  const groups = rows.map((row) => ({
    title: row.split('|')[1].trim(),
    pages: [...row.matchAll(/\(docs\/([^)]+)\)/g)]
      .flatMap(([, href]) => pageAt(resolveLink(href, '')?.file) ?? [])
      .filter((page) => unlisted.delete(page)),
  }));
  return [...groups, { title: 'More', pages: [...unlisted] }].filter(({ pages }) => pages.length > 0);
}
