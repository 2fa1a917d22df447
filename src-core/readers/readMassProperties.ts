import { InputError } from '../input/InputError.ts';
import { withValueAt, type JsonObject } from '../input/json.ts';
import { quote } from '../input/quote.ts';
import { unitFactor } from '../input/unitFactor.ts';
import type { Mat3 } from '../math/mat3.ts';
import { vec3At, type Vec3 } from '../math/vec3.ts';
import { inertiaFault } from '../spacecraft/inertia.ts';
import { refuseAt } from './refuseAt.ts';
import { numberWith } from './Table.ts';
import type { TableChoices } from './tables/choices.ts';
import { linesOf, type Line } from './tools/lines.ts';

export type ProductSign = NonNullable<TableChoices['products']>;

/** What a CAD program reports of a body, in SI units. */
export interface MassProperties {
  readonly mass?: number;
  /** About the centre of mass, with the signs that the report has. */
  readonly moments: Mat3;
  /** As the report gave it. */
  readonly unit: string;
  /** Undefined if the report neither states it nor shows it. */
  readonly products?: ProductSign;
  readonly line: number;
}

interface Block {
  readonly line: number;
  /** The lines between the block before and this one. */
  readonly heading: readonly string[];
  readonly rows: string[];
  readonly values: Map<string, number>;
}

const LABEL = /(?<![A-Za-z])[ILJ]_?([xyz])([xyz])(?![A-Za-z])/gi;
const NUMBER = /(?<![\p{L}\d^.,])[+\u2212-]?\d[\d.,]*(?<![.,])(?:e[+-]?\d+)?/giu;
const CENTRE = /cent(er|re) of (mass|gravity)|centroid|mass cent(er|re)|\bC\.?o?[GM]\b/i;
const PAIRS = ['xy', 'xz', 'yz'];
const MOST_LINES = 2000;

export function looksLikeMassProperties(head: string): boolean {
  return ['xx', 'yy', 'zz'].every((pair) =>
    new RegExp(`^(?:.*[^A-Za-z\\n])?[ILJ]_?${pair}(?![A-Za-z]).{0,30}\\d`, 'im').test(head.replace(/^.{300,}$/gm, '')),
  );
}

/** The words of a report as symbols: `pounds * square inches` is `lb * in²`. */
function symbolsOf(words: string): string {
  return words
    .toLowerCase()
    .replace(/kilo/g, 'k')
    .replace(/milli/g, 'm')
    .replace(/centi/g, 'c')
    .replace(/gram(me)?s?/g, 'g')
    .replace(/met(er|re)s?/g, 'm')
    .replace(/pounds?|lb_?mass/g, 'lb')
    .replace(/slugs/g, 'slug')
    .replace(/square\s+(\w+)/, '$1²')
    .replace(/\sx\s/, ' ')
    .trim();
}

/** The first of these texts that is a unit of that kind, and its size. */
function unitAmong(texts: readonly string[], si: string): { text: string; size: number } | undefined {
  for (const text of texts) {
    const symbols = symbolsOf(text);
    const [, heavy, rest = ''] = /^(ounces?|oz|tonnes?)\b(.*)/.exec(symbols) ?? [];
    const size = unitFactor(heavy ? `kg${rest}` : symbols, si);
    if (size !== undefined)
      return { text: text.trim(), size: size * (!heavy ? 1 : heavy[0] === 'o' ? 0.028_349_523_125 : 1000) };
  }
  return undefined;
}

/** What stands in brackets, after a colon, or after a number. */
const possibleUnits = (text: string): string[] => [
  ...[...text.matchAll(/[[(]([^\])]+)/g), ...text.matchAll(/(?::|\bin) ([^:]+)$/g)].map(([, inside]) => inside),
  ...text
    .replace(LABEL, '\t')
    .split(NUMBER)
    .slice(1)
    .map((after) => after.split(/[(\t,]/).find((part) => part.trim()) ?? ''),
];

function blocksOf(lines: readonly Line[], numbersIn: (text: string) => number[]): Block[] {
  const blocks: Block[] = [];
  let heading: string[] = [];
  for (const { line, text } of lines) {
    const pairs = [...text.matchAll(LABEL)].map(([, a, b]) => (a + b).toLowerCase());
    const numbers = numbersIn(text.replace(/\([^)]*\)/g, ''));
    if (pairs.length === 0 || numbers.length === 0) {
      heading.push(text);
      continue;
    }
    if (numbers.length !== pairs.length)
      refuseAt(line, `has ${pairs.length} names of moments but ${numbers.length} numbers`);
    const latest = blocks.at(-1);
    const continues = latest && !latest.values.has(pairs[0]) && (latest.values.size < 6 || heading.length === 0);
    const block = continues
      ? latest
      : { line, heading: heading.slice(-3), rows: [], values: new Map<string, number>() };
    if (!continues) blocks.push(block);
    block.rows.push(text);
    pairs.forEach((pair, i) =>
      block.values.set(
        pair,
        Number.isNaN(numbers[i]) ? refuseAt(line, `${quote(text)} has a number that cannot be read`) : numbers[i],
      ),
    );
    heading = [];
  }
  return blocks;
}

/** The last lines of a heading say where the moments are taken; one before them may only give the centre's place. */
function isAboutCentre({ heading }: Block): boolean | undefined {
  const said = heading.findLast(
    (text) => !/\d\.\d/.test(text) && (CENTRE.test(text) || /origin|taken at|coordinate|global/i.test(text)),
  );
  return said === undefined ? undefined : CENTRE.test(said);
}

function momentsOf({ line, values }: Block, size: number): Mat3 {
  const hasProducts = values.size > 3;
  const at = (a: string, b: string): number => {
    const value =
      values.get(a + b) ?? values.get(b + a) ?? (a !== b && !hasProducts ? 0 : refuseAt(line, `I${a}${b} is missing`));
    return Number((value * size).toPrecision(12));
  };
  const row = (a: string): Vec3 => [at(a, 'x'), at(a, 'y'), at(a, 'z')];
  return [row('x'), row('y'), row('z')];
}

function statedSign(heading: string): ProductSign | undefined {
  if (/positive (tensor notation|integral)/i.test(heading)) return 'integrals';
  return /negative (tensor notation|integral)|inertia tensor/i.test(heading) ? 'tensor' : undefined;
}

function centreIn(lines: readonly Line[], numbersIn: (text: string) => number[]): Vec3 | undefined {
  const at = lines.findIndex(({ text }) => CENTRE.test(text) && !/inertia|taken/i.test(text));
  const numbers =
    at < 0 ? [] : lines.slice(at, at + 4).flatMap(({ text }) => numbersIn(text.replace(/\([^)]*%\)/g, '')));
  return numbers.length >= 3 ? vec3At(numbers) : undefined;
}

/** Moving from the centre of mass to the origin adds m·x·y to a product of inertia, and takes it from a tensor's element. */
function signFromShift(central: Block, atOrigin: Block | undefined, centre: Vec3 | undefined): ProductSign | undefined {
  if (!atOrigin || !centre) return undefined;
  const growth = (pair: string): number => (atOrigin.values.get(pair) ?? NaN) - (central.values.get(pair) ?? NaN);
  const [x, y, z] = centre;
  const mass = (growth('xx') + growth('yy') + growth('zz')) / (2 * (x * x + y * y + z * z));
  const expected = [x * y, x * z, y * z].map((product) => mass * product);
  const misfit = (sign: number): number => Math.hypot(...PAIRS.map((pair, i) => growth(pair) - sign * expected[i]));
  const allowed = 0.1 * Math.hypot(...expected);
  return misfit(1) < allowed ? 'integrals' : misfit(-1) < allowed ? 'tensor' : undefined;
}

/** A mass-properties report whose moments have labels such as Ixx or Lxy, as SolidWorks, Fusion and Creo write it. */
export function readMassProperties(text: string): MassProperties {
  const lines = linesOf(text);
  if (lines.length > MOST_LINES) throw new InputError(`a mass-properties report may have at most ${MOST_LINES} lines`);
  const mark = /\d\.\d/.test(text) ? '.' : ',';
  const numbersIn = (row: string): number[] => (row.match(NUMBER) ?? []).map((cell) => numberWith(mark, cell));
  const blocks = blocksOf(lines, numbersIn);
  const [central, second] = blocks.filter((block) => isAboutCentre(block) ?? blocks.length === 1);
  if (!central)
    refuseAt(
      blocks[0]?.line ?? 1,
      'no moments are said to be about the centre of mass; copy that part of the report, with its heading',
    );
  if (second) refuseAt(second.line, 'these are the moments of a second body; keep those of the whole spacecraft alone');

  const unit =
    unitAmong([...central.heading, ...central.rows].flatMap(possibleUnits), 'kg·m²') ??
    refuseAt(central.line, 'the unit of these moments is not stated; write it above them in brackets, such as (g·mm²)');
  const moments = momentsOf(central, unit.size);
  const massLine =
    lines.find((each) => /^(total )?mass\b(?! (prop|moment|cent))\D{0,25}\d/i.test(each.text))?.text ?? '';
  const mass = numbersIn(massLine)[0] * (unitAmong(possibleUnits(massLine), 'kg')?.size ?? NaN);
  const hasProducts = PAIRS.some(
    (pair) => central.values.get(pair) ?? central.values.get([...pair].reverse().join('')),
  );
  const products = hasProducts
    ? (statedSign([...central.heading, ...central.rows].join(' ')) ??
      signFromShift(
        central,
        blocks.find((block) => block !== central),
        centreIn(lines, numbersIn),
      ))
    : 'tensor';
  const report = { moments, unit: unit.text, products, line: central.line };
  if (products) inertiaOf(report);
  return mass > 0 && mass < Infinity ? { ...report, mass: Number(mass.toPrecision(12)) } : report;
}

/** The tensor, whose off-diagonal elements are minus the products of inertia. */
export function inertiaOf({ moments, line, products: stated }: MassProperties, products = stated): Mat3 {
  if (!products) refuseAt(line, 'the report does not say which sign its products of inertia have');
  const [x, y, z] = moments.map((row, i) =>
    vec3At(row.map((value, j) => (i === j || products === 'tensor' ? value : 0 - value))),
  );
  const fault = moments.flat().every(Number.isFinite) ? inertiaFault([x, y, z], []) : 'is too large';
  return fault ? refuseAt(line, `the inertia ${fault}`) : [x, y, z];
}

export function withMassProperties(document: JsonObject, report: MassProperties, products?: ProductSign): JsonObject {
  const edited = withValueAt(document, ['spacecraft', 'inertia_kg_m2'], inertiaOf(report, products));
  return report.mass === undefined ? edited : withValueAt(edited, ['spacecraft', 'mass_kg'], report.mass);
}
