import { InputError, type Problem } from '../input/InputError.ts';
import { checkFileSize, checkLineCount } from './sizeLimits.ts';
import { UnreadTable } from './tables/Reading.ts';

/** Every host has it, but the language's own library does not declare it. */
declare const TextDecoder: new (label: string, options?: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

export const SQLITE_SIGNATURE = 'SQLite format 3\0';

export function startsWithBytes(bytes: Uint8Array, prefix: string): boolean {
  return [...prefix].every((character, i) => bytes[i] === character.charCodeAt(0));
}

/** By the byte-order mark or, without one, by the zero bytes that ASCII leaves in UTF-16. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWithBytes(bytes, '\xff\xfe\0\0') || startsWithBytes(bytes, '\0\0\xfe\xff')) {
    throw new InputError('the file is in UTF-32; save it as UTF-8');
  }
  if (startsWithBytes(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWithBytes(bytes, '\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 400);
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= sample.length / 4 || Math.min(...zeros) > sample.length / 20) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // The bytes are not of this encoding, or there is no such encoding.
    return undefined;
  }
}

/** One kind of line end; no Markdown fences; no byte-order marks, which joining files leaves in the middle too. */
export function tidyText(text: string): string {
  checkFileSize(text.length);
  checkLineCount(text);
  const end = text.at(-1) === '\x1a' ? -1 : undefined;
  return text
    .slice(0, end)
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(/^\ufeff|^```\w*$/gm, '');
}

/** Reads UTF-8, UTF-16, the encoding that an XML file declares, or else Windows-1252, which adds a warning. */
export function decodeText(bytes: Uint8Array, warnings: Problem[] = []): string {
  checkFileSize(bytes.length);
  if (startsWithBytes(bytes, 'PK\x03\x04') || startsWithBytes(bytes, '\xd0\xcf\x11\xe0')) {
    throw new InputError('the file is a workbook or an archive; save the sheet as CSV, or unpack the archive');
  }
  if (startsWithBytes(bytes, SQLITE_SIGNATURE)) {
    throw new InputError('the file is a project; open it, or export a scenario or a run from it');
  }
  const wide = wideEncoding(bytes);
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(head)?.[1];
  const known = wide
    ? new TextDecoder(wide).decode(bytes)
    : (decodeStrictly(bytes, 'utf-8') ?? (declared && decodeStrictly(bytes, declared)));
  const text = tidyText(known ?? new TextDecoder('windows-1252').decode(bytes));
  if (text.includes('\0')) throw new InputError('the file is not text');
  if (known === undefined) {
    warnings.push({
      line: text.slice(0, text.search(/\P{ASCII}/u)).split('\n').length,
      message: 'the file is not UTF-8 and was read as Windows-1252; if a name looks wrong, save the file as UTF-8',
    });
  }
  return text;
}

/** Decodes and reads. A refusal also tells of a guess at the encoding, which may be its cause. */
export function readDecoded<T>(bytes: Uint8Array, warnings: Problem[], read: (text: string) => T): T {
  const text = decodeText(bytes, warnings);
  const encodingWarnings = [...warnings];
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problems = [...error.problems, ...encodingWarnings];
    throw error instanceof UnreadTable ? new UnreadTable(problems, error.reading) : new InputError(problems);
  }
}
