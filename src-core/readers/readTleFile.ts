import { alpha5ToNumber } from 'satellite.js';
import { placeProblems } from '../input/placeProblems.ts';
import { parseTle, tidyTleLine, TLE_LENGTH } from '../orbit/parseTle.ts';
import { orbitEntry, type OrbitEntry } from './FlightData.ts';
import { refuseAt } from './refuseAt.ts';
import { checkSampleCount } from './sizeLimits.ts';

interface Line {
  readonly text: string;
  readonly line: number;
}

const LONGEST_LINE = 300;
const LONGEST_NAME = 100;
/** Loose, so that a damaged line is still taken for one, and refused with the cause. */
const ELEMENT_LINE = /^[12] +([A-Z]?\d{1,5})[A-Z]? .*\d\.\d/i;
const RUN_TOGETHER = /^(.*?) ?(1 .{5}[A-Z] .{60}) (2 .{67})$/;

export function looksLikeTle(head: string): boolean {
  const spaced = head.replace(/[^\S\n]+/g, ' ');
  return /(^|[\s"'])(1 \w{1,5} ?[A-Z] .{0,12}\d\.\d{8} |2 \w{1,5} [\d.]{6,8} [\d.]{6,8} \d{7} )/i.test(
    spaced.replace(/^.*,.*,.*$/gm, ''),
  );
}

/** Without comments, the marks of a quoted e-mail, or the quotes of a program's string. */
function meaningfulLines(text: string): Line[] {
  const lines = text.split('\n');
  checkSampleCount(lines.filter((line) => line.length >= TLE_LENGTH - 1).length / 2, 'element sets');
  return lines.flatMap((raw, index) => {
    const tidy = tidyTleLine(raw.slice(0, LONGEST_LINE))
      .replace(/^(> ?)+/, '')
      .replace(/^(["'])(.*)\1,?$/, '$2');
    const parts = RUN_TOGETHER.exec(tidy)?.slice(1) ?? [tidy];
    return parts
      .filter((part) => part !== '' && !part.startsWith('#'))
      .map((part) => ({ text: part, line: index + 1 }));
  });
}

function readSet(name: string | undefined, first: Line | undefined, second: Line | undefined, any: Line): OrbitEntry {
  const object = ELEMENT_LINE.exec(any.text)?.[1].toUpperCase() ?? '';
  const catalogueNumber = alpha5ToNumber(object) || undefined;
  return orbitEntry({ name: name ?? object, catalogueNumber, line: any.line }, () => {
    if (!first) refuseAt(any.line, 'this is the second line of an element set, and its first is missing');
    if (!second) refuseAt(any.line, 'this is the first line of an element set, and its second is missing');
    const { elements } = placeProblems(
      ({ message, line }) => ({ message, line: (line === 1 ? first : second).line }),
      () => parseTle(first.text, second.text),
    );
    // Some files carry notes after the last column. Its warnings come again when the scenario is checked.
    const lines = [first, second].map(({ text }) => (text[TLE_LENGTH] === ' ' ? text.slice(0, TLE_LENGTH) : text));
    return { orbit: { type: 'tle', lines: name ? [name, ...lines] : lines }, epoch: elements.epoch, warnings: [] };
  });
}

/** Two-line sets, each after a name or not. */
export function readTleFile(text: string): OrbitEntry[] {
  const lines = meaningfulLines(text);
  const entries: OrbitEntry[] = [];
  let name: string | undefined;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    if (!ELEMENT_LINE.test(line.text)) {
      name = line.text.replace(/^0 +/, '').slice(0, LONGEST_NAME);
      continue;
    }
    if (line.text.startsWith('2')) entries.push(readSet(name, undefined, line, line));
    else entries.push(readSet(name, line, lines[i + 1]?.text.startsWith('2 ') ? lines[++i] : undefined, line));
    name = undefined;
  }
  return entries;
}
