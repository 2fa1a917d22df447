import { unitFactor } from '../../src-core/input/unitFactor.ts';
import { commaFault, parseNumber, parseNumbers } from './numberText.ts';
import type { Reading } from './useDraft.ts';

export interface QuantityKind {
  /** The unit in which the value is wanted. */
  readonly unit?: string;
  /** The letters of the positive and the negative side, for a latitude or a longitude. */
  readonly hemispheres?: 'NS' | 'EW';
}

const NUMBER = String.raw`(?:\d+(?:[ \u00a0\u202f]\d{3})*(?:[.,]\d*)?|[.,]\d+)(?:[eE][+−-]?\d+)?`;
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER})\s*([^\d\s.,+−-].*)?$`);
/** One part of `1 h 30 min` or of `43°18′`. */
const TERM = new RegExp(String.raw`(${NUMBER})\s*([^\d\s.,+−-]+)\s*`, 'g');

const NOT_A_NUMBER = { fault: 'Not a number' };

function converted(number: string, from: string, to: string): Reading<number> {
  const [value, factor] = [parseNumber(number), unitFactor(from, to)];
  if (value === null) return NOT_A_NUMBER;
  if (factor === undefined) return to === '' ? NOT_A_NUMBER : { fault: `Not a number in ${to}` };
  const scaled = factor === 1 ? value : Number((value * factor).toPrecision(14));
  return Number.isFinite(scaled) ? { value: scaled } : NOT_A_NUMBER;
}

/** Only angles and times are written in parts, and each part is in a smaller unit than the one before. */
function sumOfTerms(text: string, unit: string): number | undefined {
  const terms = [...text.matchAll(TERM)];
  const isInParts = ['°', 's'].some((kind) => unitFactor(unit, kind) !== undefined);
  if (!isInParts || terms.length < 2 || terms.map(([term]) => term).join('') !== text) return undefined;
  const factors = terms.map(([, , name]) => unitFactor(name, unit) ?? NaN);
  if (!factors.every((factor, i) => factor < (factors[i - 1] ?? Infinity))) return undefined;
  const sum = terms.reduce((total, [, number], i) => total + (parseNumber(number) ?? NaN) * factors[i], 0);
  return Number.isFinite(sum) ? Number(sum.toPrecision(14)) : undefined;
}

function readSize(text: string, unit: string): Reading<number> {
  const sum = sumOfTerms(unit === 'h' ? text.replace(/^(\d\d?):([0-5]\d)$/, '$1 h $2 min') : text, unit);
  if (sum !== undefined) return { value: sum };
  const [, number, given = unit] = WITH_UNIT.exec(text) ?? [];
  return number === undefined ? NOT_A_NUMBER : converted(number, given, unit);
}

/** Reads a number with or without a unit or a hemisphere: `2 mN·m`, `1 h 30 min`, `43.3 W`, `S 33°52′`. */
export function readQuantity(text: string, { unit = '', hemispheres }: QuantityKind): Reading<number> {
  const plain = parseNumber(text);
  if (plain !== null) return { value: plain };
  const ambiguity = commaFault(text);
  if (ambiguity) return { fault: ambiguity };

  const [, sign, unsigned] = /^\s*([+−–-]?)\s*(.*?)\s*$/s.exec(text) ?? [];
  const lettered = hemispheres && /^([NSEW])\s*(\d.*)$|^(.*?[^A-Z\s]|.*?deg)\s*([NSEW])$/i.exec(unsigned);
  const side = lettered && (lettered[1] ?? lettered[4]).toUpperCase();
  if (side && !hemispheres.includes(side)) return { fault: `Use ${hemispheres[0]} or ${hemispheres[1]} here` };
  if (side && sign) return { fault: 'Give a sign or a hemisphere, not both' };

  const size = readSize(lettered ? (lettered[2] ?? lettered[3]) : unsigned, unit);
  const isNegative = side ? side === hemispheres[1] : sign !== '' && sign !== '+';
  return 'value' in size && isNegative ? { value: 0 - size.value } : size;
}

const hasUnit = (cell: string): boolean => parseNumber(cell) === null;

/** Reads a list such as `1 2 3`, `30 s, 2 min` or `1 2 3 mN·m`, where a unit after the last number holds for all. */
export function readQuantities(text: string, kind: QuantityKind): Reading<number[]> {
  const plain = parseNumbers(text);
  if (plain) return { value: plain };
  const ambiguity = commaFault(text);
  if (ambiguity) return { fault: ambiguity };

  const isParted = /;|,\s/.test(text);
  const cells = text.trim().split(isParted ? /\s*(?:;|,\s)\s*/ : /\s+(?=[+−-]?[.,]?\d)/);
  if (!cells.some(hasUnit) || cells.some((cell) => !/^[+−-]?[.,]?\d/.test(cell) || /\d\s+\d/.test(cell))) {
    return { fault: 'Give numbers, with spaces between them' };
  }
  // `1 h 30 min` is one value here too.
  const whole = readQuantity(text, kind);
  if (cells.every(hasUnit) && 'value' in whole) return { value: [whole.value] };

  const sharedUnit = cells.slice(0, -1).some(hasUnit)
    ? undefined
    : WITH_UNIT.exec(cells[cells.length - 1].replace(/^[+−-]/, ''))?.[2];
  const value: number[] = [];
  for (const cell of cells) {
    if (!hasUnit(cell) && !sharedUnit) return { fault: 'Give a unit after every number, or after the last alone' };
    const reading = readQuantity(hasUnit(cell) ? cell : `${cell} ${sharedUnit}`, kind);
    if ('fault' in reading) return reading;
    value.push(reading.value);
  }
  return { value };
}
