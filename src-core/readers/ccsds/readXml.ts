import { SaxesParser } from 'saxes';
import { MAX_NESTING, MAX_SAMPLES } from '../../input/limits.ts';
import { quote } from '../../input/quote.ts';
import { refuseAt } from '../refuseAt.ts';
import { checkSampleCount, countUpTo } from '../sizeLimits.ts';
import { Keywords, numberIn } from './Keywords.ts';
import { messageKind, type Message } from './Message.ts';

interface Element {
  readonly name: string;
  readonly line: number;
  readonly unit: string | undefined;
  text: string;
  isLeaf: boolean;
}

const MESSAGE = /^(O[MPEC]M|A[EPC]M|[CTR]DM)$/;
const ROWS = new Set(['STATEVECTOR', 'ATTITUDESTATE']);

/** Far quicker than the parser, so a fault at the end of a large file is not waited for. */
function checkNesting(text: string): void {
  const endOf = (close: string, from: number): number => (text.indexOf(close, from) + 1 || text.length) - 1;
  let depth = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const next = text[at + 1];
    if (next === '/') depth--;
    else if (next === '!') at = endOf(text[at + 2] === '-' ? '-->' : text[at + 2] === '[' ? ']]>' : '>', at);
    else if (next !== '?' && text[(at = endOf('>', at)) - 1] !== '/' && ++depth > MAX_NESTING) {
      const line = 1 + countUpTo(Infinity, text.slice(0, at), '\n');
      refuseAt(line, `is nested deeper than the limit of ${MAX_NESTING} levels`);
    }
  }
}

/** Messages in XML, alone or inside an <ndm>. Entities are never expanded, and nothing is fetched. */
export function readXml(text: string): Message[] {
  checkSampleCount(countUpTo(2 * MAX_SAMPLES, text, 'EPOCH>') / 2, 'states');
  checkNesting(text);
  // A declaration must come first, but pasted text often starts with a blank line.
  const body = text.trimStart();
  const skippedLines = countUpTo(Infinity, text.slice(0, text.length - body.length), '\n');
  const parser = new SaxesParser();
  const lineNow = (): number => parser.line + skippedLines;
  const messages: Message[] = [];
  const open: Element[] = [];
  let row: { line: number; epoch: string; values: number[]; names: string[]; axes?: string } | undefined;

  parser.on('error', ({ message }) =>
    refuseAt(lineNow(), `the XML is broken: ${message.replace(/^\d+:\d+: /, '').slice(0, 200)}`),
  );
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1).toUpperCase();
    const line = lineNow();
    if (open.length > 0) open[open.length - 1].isLeaf = false;
    else if (name !== 'NDM' && !MESSAGE.test(name))
      refuseAt(line, `XML that starts with ${quote(tag.name)} is not a CCSDS message`);
    open.push({ name, line, unit: tag.attributes.units, text: '', isLeaf: true });

    const message = messages.at(-1);
    if (MESSAGE.test(name)) {
      messages.push({
        kind: messageKind(name, line),
        version: tag.attributes.version ?? '',
        header: new Keywords(line),
        sections: [],
      });
    } else if (name === 'SEGMENT') message?.sections.push({ keywords: new Keywords(line), rows: [] });
    else if (ROWS.has(name) && message?.kind !== 'OPM') row = { line, epoch: '', values: [], names: [] };
    else if (row && /^ROTATION\d$/.test(name) && tag.attributes.angle)
      row.axes = (row.axes ?? '') + tag.attributes.angle[0];
  });
  const addText = (more: string): void => {
    const element = open.at(-1);
    if (element?.isLeaf) element.text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const [{ name, line, unit, text: content, isLeaf }] = open.splice(-1);
    const message = messages.at(-1);
    const section = message?.sections.at(-1);
    if (row && ROWS.has(name)) {
      section?.rows.push(row);
      row = undefined;
    }
    if (!message || !isLeaf || name === 'COMMENT' || open.at(-1)?.name === 'COVARIANCEMATRIX') return;
    const value = { text: content.trim(), line, unit };
    if (!row) (section?.keywords ?? message.header).add(name, value);
    else if (name === 'EPOCH') row.epoch = value.text;
    else {
      row.names.push(name);
      row.values.push(numberIn(name, value));
    }
  });
  parser.write(body).close();
  return messages;
}
