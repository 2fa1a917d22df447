import { printParseErrorCode, visit } from 'jsonc-parser';
import type { FieldPath } from '../input/InputError.ts';
import { valueAt, type Json, type JsonObject } from '../input/json.ts';
import { MAX_NESTING, MAX_SAMPLES } from '../input/limits.ts';
import { quote } from '../input/quote.ts';
import { tidyText } from './decodeText.ts';
import { refuseAt } from './refuseAt.ts';

export interface JsonFile {
  readonly value: Json;
  /** The line of a value or, if it is not there, of the nearest thing that would hold it. Letter case is ignored. */
  lineOf(path: FieldPath): number;
}

/** The parser gives only a code. */
const CAUSES: Readonly<Record<string, string>> = {
  CommaExpected: 'a comma is missing before',
  ColonExpected: 'a colon is missing before',
  PropertyNameExpected: 'a name in double quotes should come before',
  ValueExpected: 'a value is missing before',
  CloseBraceExpected: 'a closing } is missing before',
  CloseBracketExpected: 'a closing ] is missing before',
  EndOfFileExpected: 'the file should end before',
  UnexpectedEndOfString: 'a closing quotation mark is missing after',
  UnexpectedEndOfComment: 'a closing */ is missing after',
  InvalidEscapeCharacter: 'a backslash must be doubled, or in a path replaced by /, in',
  InvalidUnicode: 'a backslash must be doubled, or in a path replaced by /, in',
  InvalidCharacter: 'a tab must be written as \\t in',
};

function describeFault(code: string, text: string, offset: number, length: number): string {
  const token = text.slice(offset, offset + length);
  if (/^\d,\d$/.test(text.slice(offset - 2, offset + 1))) return 'a number has a decimal comma, but JSON needs a point';
  if (/^['‘’“”„]/.test(token)) return `JSON needs straight double quotes, not those of ${token.slice(0, 40)}`;
  const found = token === '' ? 'the end of the file' : quote(token);
  if (Object.hasOwn(CAUSES, code)) return `${CAUSES[code]} ${found}`;
  return `${found} is not JSON; text needs double quotes, and a number looks like 0.5 or 1e-3`;
}

/** One quick pass before the parser, which recurses: it holds the limits, and mends what lies between the tokens. */
function screen(text: string): string {
  const entries = [0];
  const parts: string[] = [];
  let [line, copied] = [1, 0];
  const mend = (at: number, until: number, replacement: string): void => {
    parts.push(text.slice(copied, at), replacement);
    copied = until;
  };
  const endOf = (close: string, from: number): number => {
    const at = text.indexOf(close, from);
    return at < 0 ? text.length : at;
  };
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '\n') line++;
    else if (character === '"') {
      for (i++; i < text.length && text[i] !== '"' && text[i + 1] !== '\n'; i++) if (text[i] === '\\') i++;
    } else if (character === '[' || character === '{') {
      if (entries.push(1) > MAX_NESTING + 1) refuseAt(line, `is nested deeper than the limit of ${MAX_NESTING} levels`);
    } else if (character === ']' || character === '}') {
      if (entries.length > 1) entries.pop();
    } else if (character === ',') {
      if (++entries[entries.length - 1] > MAX_SAMPLES)
        refuseAt(line, `a list is longer than the limit of ${MAX_SAMPLES}`);
    } else if (character === '/' && text[i + 1] === '*') {
      for (const end = endOf('*/', i + 2); i <= end; i++) if (text[i] === '\n') line++;
    } else if (character === '#' || (character === '/' && text[i + 1] === '/')) {
      const end = endOf('\n', i);
      if (character === '#') mend(i, end, '');
      i = end - 1;
    } else if (character === '\u00a0') mend(i, i + 1, ' ');
    else if (character === '\u2212') mend(i, i + 1, '-');
  }
  return parts.join('') + text.slice(copied);
}

/** JSON, with comments and trailing commas allowed. A name given twice is refused, since one value would be lost. */
export function readJson(rawText: string): JsonFile {
  const text = screen(tidyText(rawText));
  const root: Json[] = [];
  const open: (Json[] | JsonObject)[] = [root];
  const startLines = new Map<unknown, number>();
  const keyLines = new Map<unknown, Map<string, { name: string; line: number }>>();
  let key = '';

  const add = (value: Json): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    // Plain assignment would take "__proto__" for the prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (container: Json[] | JsonObject, line: number): void => {
    add(container);
    open.push(container);
    startLines.set(container, line + 1);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        const parent = open[open.length - 1];
        const lines = keyLines.get(parent) ?? new Map<string, { name: string; line: number }>();
        if (Object.hasOwn(parent, name)) {
          refuseAt(
            line + 1,
            `${quote(name)} is given twice; the first is at line ${lines.get(name.toLowerCase())?.line}`,
          );
        }
        keyLines.set(parent, lines.set(name.toLowerCase(), { name, line: line + 1 }));
        key = name;
      },
      onLiteralValue(value: Json, _offset, _length, line) {
        if (typeof value === 'number' && !Number.isFinite(value)) refuseAt(line + 1, 'a number is too large');
        add(value);
      },
      onError: (code, offset, length, line) =>
        refuseAt(line + 1, describeFault(printParseErrorCode(code), text, offset, length)),
    },
    { allowTrailingComma: true },
  );

  function lineOf(path: FieldPath): number {
    let value: unknown = root[0];
    let line = startLines.get(value) ?? 1;
    for (const step of path) {
      const field = keyLines.get(value)?.get(String(step).toLowerCase());
      value = valueAt(value, [field?.name ?? step]);
      line = field?.line ?? startLines.get(value) ?? line;
    }
    return line;
  }
  return { value: root[0], lineOf };
}
