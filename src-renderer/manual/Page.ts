import { Lexer, type MarkedToken } from 'marked';

/** A heading, and all that stands under it until the next. */
export interface Section {
  /** As GitHub makes it, so that the same links work there and here. */
  readonly anchor: string;
  readonly title: string;
  readonly tokens: readonly MarkedToken[];
}

export interface Page {
  /** Under `docs/`, such as `planner.md`. */
  readonly file: string;
  readonly title: string;
  readonly sections: readonly Section[];
}

/** A place in the manual. `row` is the first cell of a row in one of the section's tables. */
export interface Place {
  readonly file: string;
  readonly anchor?: string;
  readonly row?: string;
}

export const plainText = (markdown: string): string =>
  markdown.replace(/\[([^\]]+)\]\([^)]*\)/g, '$1').replace(/`|\*\*/g, '');

export function readPage(file: string, markdown: string): Page {
  const sections: (Section & { tokens: MarkedToken[] })[] = [];
  const uses = new Map<string, number>();
  for (const token of Lexer.lex(markdown) as MarkedToken[]) {
    if (token.type === 'heading') {
      const title = plainText(token.text);
      const slug = title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-');
      const earlier = uses.get(slug) ?? 0;
      uses.set(slug, earlier + 1);
      sections.push({ anchor: earlier > 0 ? `${slug}-${earlier}` : slug, title, tokens: [] });
    }
    sections.at(-1)?.tokens.push(token);
  }
  return { file, title: sections[0]?.title ?? file, sections };
}

/** Where a link or a picture of a page leads. Undefined if that is outside `docs/`. */
export function resolveLink(href: string, fromFile: string): Place | undefined {
  const root = 'file:///docs/';
  const url = URL.parse(href, root + fromFile);
  if (!url?.href.startsWith(root)) return undefined;
  const [file, anchor] = decodeURIComponent(url.href.slice(root.length)).split('#');
  return { file, anchor };
}
