/** Powers of metre, kilogram, second, ampere and radian. */
type Dimension = readonly number[];

interface Unit {
  readonly size: number;
  readonly dimension: Dimension;
}

const unit = (size: number, m = 0, kg = 0, s = 0, A = 0, rad = 0): Unit => ({ size, dimension: [m, kg, s, A, rad] });
const angle = (degrees: number): Unit => unit((degrees * Math.PI) / 180, 0, 0, 0, 0, 1);
const time = (seconds: number): Unit => unit(seconds, 0, 0, 1);
const mass = (kilograms: number): Unit => unit(kilograms, 0, 1);

/** Symbols that take a prefix. Their case matters. */
const SYMBOLS: Readonly<Record<string, Unit>> = {
  m: unit(1, 1),
  g: mass(1e-3),
  s: time(1),
  A: unit(1, 0, 0, 0, 1),
  rad: unit(1, 0, 0, 0, 0, 1),
  N: unit(1, 1, 1, -2),
  J: unit(1, 2, 1, -2),
  W: unit(1, 2, 1, -3),
  V: unit(1, 2, 1, -3, -1),
  T: unit(1, 0, 1, -2, -1),
  G: unit(1e-4, 0, 1, -2, -1),
  Hz: unit(1, 0, 0, -1),
};
const PREFIXES: Readonly<Record<string, number>> = { n: 1e-9, µ: 1e-6, μ: 1e-6, u: 1e-6, m: 1e-3, c: 1e-2, k: 1e3 };

/** Units that take no prefix, under each of their spellings, in any case. */
const WORDS: readonly (readonly [string, Unit])[] = [
  ['1', unit(1)],
  ['% percent', unit(0.01)],
  ['ppm', unit(1e-6)],
  ['sec secs second seconds', time(1)],
  ['min mins minute minutes', time(60)],
  ['h hr hrs hour hours', time(3600)],
  ['d day days', time(86_400)],
  ['° º deg degs degree degrees', angle(1)],
  ["′ ' ’ arcmin", angle(1 / 60)],
  ['″ " ” arcsec', angle(1 / 3600)],
  ['radian radians', angle(180 / Math.PI)],
  ['rev revs', angle(360)],
  ['rpm', unit(Math.PI / 30, 0, 0, -1, 0, 1)],
  ['dps', unit(Math.PI / 180, 0, 0, -1, 0, 1)],
  ['in inch inches', unit(0.0254, 1)],
  ['ft foot feet', unit(0.3048, 1)],
  ['lb lbs lbm', mass(0.453_592_37)],
  ['slug', mass(14.593_902_937)],
  ['gauss', SYMBOLS.G],
];

const NAMES = new Map([
  ...Object.entries(SYMBOLS).flatMap(([symbol, { size, dimension }]) =>
    Object.entries({ '': 1, ...PREFIXES }).map(
      ([prefix, factor]) => [prefix + symbol, { size: size * factor, dimension }] as const,
    ),
  ),
  ...WORDS.flatMap(([spellings, meaning]) => spellings.split(' ').map((word) => [word, meaning] as const)),
]);
const WORD_NAMES = new Set(WORDS.flatMap(([spellings]) => spellings.split(' ')));

const SUPERSCRIPTS: Readonly<Record<string, string>> = { '⁻': '-', '¹': '1', '²': '2', '³': '3' };
const MAX_LENGTH = 40;

const product = (a: Unit, b: Unit, power = 1): Unit => ({
  size: a.size * b.size ** power,
  dimension: a.dimension.map((exponent, i) => exponent + power * b.dimension[i]),
});

/** Reads names that are run together, as in `mNms` or `kgm2`. The power belongs to the last name. */
function readRun(run: string, power: number, isFirst = true): Unit | undefined {
  if (isFirst && WORD_NAMES.has(run.toLowerCase())) run = run.toLowerCase();
  // `mN` is a millinewton and `gmm` has millimetres, but the `ms` of `Nms` is a metre and a second.
  const whole = isFirst || run !== 'ms' ? NAMES.get(run) : undefined;
  if (whole) return product(unit(1), whole, power);
  for (let length = run.length - 1; length > 0; length--) {
    const head = NAMES.get(run.slice(0, length));
    const rest = head && readRun(run.slice(length), power, false);
    if (head && rest) return product(head, rest);
  }
  return undefined;
}

function readUnit(text: string): Unit | undefined {
  if (text.length > MAX_LENGTH || /[/·⋅*×(^-]\s*$|^[\s.)]+$/.test(text)) return undefined;
  const plain = text
    .replace(/[⁻¹²³]/g, (character) => SUPERSCRIPTS[character])
    .replace(/sqrt\((\w+)\)/g, '√$1')
    .replace(/\^|\*\*/g, '');
  let result = unit(1);
  // All that follows a stroke divides, so `1/(N·m·s²)` and `(°/s)/√s` need no brackets.
  for (const [index, part] of plain.split('/').entries()) {
    for (const factor of part.split(/[\s·⋅*×.()]+|-(?!\d)/).filter(Boolean)) {
      const [, root, run, digits] = /^(√?)(1|\D+?)(-?[1-9])?$/.exec(factor) ?? [];
      const read = run && readRun(run, Number(digits ?? 1) * (root ? 0.5 : 1));
      if (!read) return undefined;
      result = product(result, read, index === 0 ? 1 : -1);
    }
  }
  return result;
}

/**
 * What turns a value in one unit into the other: 0.001 from `mN·m` to `N·m`. The empty text is the unit of a pure
 * number. Undefined if either unit is unknown, or if they measure different things.
 */
export function unitFactor(from: string, to: string): number | undefined {
  if (from === to) return 1;
  const [a, b] = [readUnit(from), readUnit(to)];
  if (!a || !b || a.dimension.some((exponent, i) => exponent !== b.dimension[i])) return undefined;
  return Number((a.size / b.size).toPrecision(15));
}
