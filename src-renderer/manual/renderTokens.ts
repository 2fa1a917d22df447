import type { MarkedToken, Token, Tokens } from 'marked';
import { h, type VNodeChild } from 'vue';
import { plainText, resolveLink, type Place } from './Page.ts';
import { pageAt, pictureAt } from './pages.ts';

export interface Reader {
  readonly file: string;
  /** The row to mark, in these tokens. */
  readonly row?: string;
  go(place: Place): void;
}

const TAGS = { paragraph: 'p', blockquote: 'blockquote', list_item: 'li', strong: 'strong', em: 'em', del: 'del' };

/** Markdown as elements. None of it passes through HTML. */
export function renderTokens(tokens: readonly Token[], reader: Reader): VNodeChild[] {
  return (tokens as readonly MarkedToken[]).map((token) => {
    const inner = (): VNodeChild[] => renderTokens('tokens' in token ? (token.tokens ?? []) : [], reader);
    switch (token.type) {
      case 'heading':
        // The dialog's title is the h2.
        return h(`h${Math.min(token.depth + 2, 6)}`, inner());
      case 'text':
        return token.tokens ? inner() : token.text;
      case 'escape':
        return token.text;
      case 'codespan':
        return h('code', token.text);
      case 'code':
        return h('pre', { tabindex: 0 }, h('code', token.text));
      case 'list':
        return h(token.ordered ? 'ol' : 'ul', { start: token.start || undefined }, renderTokens(token.items, reader));
      case 'table':
        return renderTable(token, reader);
      case 'image':
        return h('img', { src: pictureAt(resolveLink(token.href, reader.file)?.file), alt: token.text });
      case 'link':
        return renderLink(token.href, inner(), reader);
      case 'br':
      case 'hr':
        return h(token.type);
      case 'html':
        return token.text.startsWith('<!--') ? null : token.text;
      default:
        return token.type in TAGS ? h(TAGS[token.type as keyof typeof TAGS], inner()) : null;
    }
  });
}

/** The window reaches no network and no source file, so such a link only shows its address. */
function renderLink(href: string, children: VNodeChild[], reader: Reader): VNodeChild {
  const place = resolveLink(href, reader.file);
  if (!place || !pageAt(place.file)) return h('span', { title: href }, children);
  const onClick = (event: Event): void => {
    event.preventDefault();
    reader.go(place);
  };
  return h('a', { href: '#', onClick }, children);
}

function renderTable({ header, rows }: Tokens.Table, reader: Reader): VNodeChild {
  const cells = (tag: string, row: Tokens.TableCell[]): VNodeChild[] =>
    row.map(({ tokens, align }) => h(tag, { style: { textAlign: align } }, renderTokens(tokens, reader)));
  const body = rows.map((row) =>
    h('tr', { 'aria-current': plainText(row[0].text) === reader.row || undefined }, cells('td', row)),
  );
  return h('table', [h('thead', h('tr', cells('th', header))), h('tbody', body)]);
}
