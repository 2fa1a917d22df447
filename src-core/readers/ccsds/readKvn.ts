import { quote } from '../../input/quote.ts';
import { refuseAt } from '../refuseAt.ts';
import { checkSampleCount } from '../sizeLimits.ts';
import { Keywords, numberIn, type Value } from './Keywords.ts';
import { messageKind, type DataRow, type Message } from './Message.ts';

const VERSION = /^CCSDS_([A-Z]{3})_VERS$/;
const LONGEST_LINE = 2000;

export function looksLikeKvn(head: string): boolean {
  return /^[^\S\n]{0,40}(CCSDS_[A-Z]{3}_VERS|MEAN_MOTION|META_START|CENTER_NAME)[^\S\n]*(=|$)/im.test(head);
}

function valueOf(text: string, line: number): Value {
  // Names may end in brackets too, so only what follows a number is a unit.
  const withUnit = /^([\d+.\u2212-][^\s[]*)\s*\[([^[\]]*)\]$/.exec(text);
  return withUnit ? { text: withUnit[1], unit: withUnit[2].trim(), line } : { text, line };
}

function rowOf(text: string, line: number): DataRow {
  const words = text.split(/\s+/);
  const epoch = words.splice(0, words[1]?.includes(':') ? 2 : 1).join(' ');
  return { line, epoch, values: words.map((word, i) => numberIn(`value ${i + 1}`, { text: word, line })) };
}

/** Messages in keyword = value notation, one after another. */
export function readKvn(text: string): Message[] {
  const lines = text.split('\n').map((line) => line.trim());
  checkSampleCount(lines.filter((line) => /^\d{4}-|^CCSDS_OMM/.test(line)).length, 'states');
  const messages: Message[] = [];
  /** The block that has started and not yet stopped. */
  let block: { name: string; line: number } | undefined;
  const requireClosed = (): void => {
    if (block) refuseAt(block.line, `${block.name}_START has no ${block.name}_STOP; is the file cut short?`);
  };

  lines.forEach((content, index) => {
    const line = index + 1;
    if (content === '' || /^(COMMENT\b|#)/i.test(content)) return;
    if (content.length > LONGEST_LINE) refuseAt(line, `is longer than the limit of ${LONGEST_LINE} characters`);
    const equals = content.indexOf('=');
    const keyword = (equals < 0 ? content : content.slice(0, equals)).trim().toUpperCase();
    const value = content.slice(equals + 1).trim();

    const version = VERSION.exec(keyword);
    if (version) {
      requireClosed();
      const kind = messageKind(version[1], line);
      const header = new Keywords(line);
      const sections = kind === 'OMM' || kind === 'OPM' ? [{ keywords: header, rows: [] }] : [];
      messages.push({ kind, version: value, header, sections });
      return;
    }
    const message =
      messages.at(-1) ?? refuseAt(line, 'a CCSDS message starts with its version, such as CCSDS_OMM_VERS = 2.0');
    const section = message.sections.at(-1);
    const isSingle = section?.keywords === message.header;

    const marker = /^(META|DATA|COVARIANCE)_(START|STOP)$/.exec(keyword);
    if (marker?.[2] === 'START') {
      requireClosed();
      block = { name: marker[1], line };
      if (marker[1] === 'META' && !isSingle) message.sections.push({ keywords: new Keywords(line), rows: [] });
    } else if (marker) {
      if (block?.name !== marker[1]) refuseAt(line, `${keyword} has no ${marker[1]}_START before it`);
      block = undefined;
    } else if (block?.name === 'COVARIANCE') {
      return;
    } else if (equals >= 0) {
      if (section && !isSingle && block?.name !== 'META') {
        refuseAt(line, `${quote(keyword)} is not a keyword that can stand among the data`);
      }
      (section?.keywords ?? message.header).add(keyword, valueOf(value, line));
    } else if (section && !isSingle && /^\d/.test(content)) {
      if (block?.name === 'META') requireClosed();
      section.rows.push(rowOf(content, line));
    } else {
      refuseAt(line, `${quote(content)} is neither KEYWORD = value nor a row of a segment's data`);
    }
  });
  requireClosed();
  return messages;
}
