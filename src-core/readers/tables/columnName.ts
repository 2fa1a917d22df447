import { unitFactor } from '../../input/unitFactor.ts';
import { columnKey } from '../Table.ts';
import { framesAmong, type StatedFrame } from './statements.ts';
import { wordsOf } from './words.ts';

const SI_UNITS = ['m', 'm/s', 'rad', 'rad/s', 'rad/s²', 'T', 'N·m', 'N·m·s', 'A·m²'] as const;
export type SiUnit = (typeof SI_UNITS)[number];

export interface Unit {
  readonly text: string;
  readonly si: SiUnit;
  /** Its size in that unit. */
  readonly size: number;
}

/** `pos_j2000_x_km` has the stem `pos`, the component `x`, a frame and a unit. */
export interface ColumnName {
  /** In lower case, with a space between its words. */
  readonly stem: string;
  /** x, y, z, w for a scalar part, or a number. */
  readonly component?: string;
  readonly frame?: StatedFrame;
  readonly unit?: Unit;
}

/** A name cannot hold a stroke, and often has lost its letter case. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ...{ km: 'km', m: 'm', kms: 'km/s', kmsec: 'km/s', kmps: 'km/s', ms: 'm/s', msec: 'm/s', mps: 'm/s' },
  ...{ meters: 'm', metres: 'm', kilometers: 'km', kilometres: 'km', rads: 'rad/s', radsec: 'rad/s', radps: 'rad/s' },
  ...{ degs: '°/s', degsec: '°/s', degps: '°/s', degh: '°/h', rpms: 'rpm/s', rads2: 'rad/s²', mrads: 'mrad/s' },
  ...{ nt: 'nT', ut: 'µT', nm: 'N·m', mnm: 'mN·m', nms: 'N·m·s', mnms: 'mN·m·s', am2: 'A·m²' },
};

export function unitNamed(name: string): Unit | undefined {
  if (name === '') return undefined;
  const key = columnKey(name.replace(/per/i, ''));
  const text = Object.hasOwn(SPELLINGS, key) ? SPELLINGS[key] : name;
  for (const si of SI_UNITS) {
    const size = unitFactor(text, si);
    if (size !== undefined) return { text, si, size };
  }
  return undefined;
}

const COMPONENTS: Readonly<Record<string, string>> = {
  ...{ x: 'x', y: 'y', z: 'z', i: 'x', j: 'y', k: 'z', roll: 'roll', pitch: 'pitch', yaw: 'yaw' },
  ...{ w: 'w', s: 'w', c: 'w', r: 'w', re: 'w', real: 'w', scalar: 'w' },
};
const STEM_AND_AXIS = /^(q|quat)([wxyzijkscr])$|^([vwrpbmhgd]|pos|vel|omega|rate|gyro?|mag|rw|mrp|sun|mtq)([xyz])$/;
const FILLER = /^(vec|vector|axis|part|component|in|per)$/;

/** Takes a unit from the end of the words, if that leaves any. */
function takeUnit(words: string[]): Unit | undefined {
  for (let count = Math.min(4, words.length - 1); count > 0; count--) {
    const last = words.slice(-count);
    // Of single letters only metres and teslas are units here: the others name components.
    const unit = count === 1 && /^([^mMT°]|in)$/.test(last[0]) ? undefined : unitNamed(last.join(''));
    const isSpelt = count === 1 || Object.hasOwn(SPELLINGS, columnKey(last.join('').replace(/per/i, '')));
    if (unit && (isSpelt || /^[mnuµ]\s?[TG]$/.test(last.join('')))) {
      words.length -= count;
      return unit;
    }
  }
  return undefined;
}

function takeComponent(words: string[]): string | undefined {
  const lower = words.map((word) => word.toLowerCase());
  const rules: ((word: string) => [component: string, stem: string] | undefined)[] = [
    (word) => (/^([xyz]|roll|pitch|yaw)$/.test(word) ? [word, ''] : undefined),
    (word) => {
      const [stem, axis] = STEM_AND_AXIS.exec(word)?.slice(1).filter(Boolean) ?? [];
      if (stem) return [COMPONENTS[axis], stem];
      return /^[xyz](dot|pos|vel)$/.test(word) ? [word[0], word.slice(1)] : undefined;
    },
    (word) => (/^\d\d?$/.test(word) && word === lower.at(-1) ? [String(Number(word)), ''] : undefined),
    (word) => (Object.hasOwn(COMPONENTS, word) && word === lower.at(-1) ? [COMPONENTS[word], ''] : undefined),
    (word) => (/^\d\d?$/.test(word) ? [String(Number(word)), ''] : undefined),
  ];
  for (const rule of rules) {
    const at = lower.findLastIndex(rule);
    const found = at < 0 ? undefined : rule(lower[at]);
    if (!found) continue;
    words.splice(at, 1, ...(found[1] ? [found[1]] : []));
    return found[0];
  }
  return undefined;
}

/** The documented names are known in any letter case and with any punctuation, or none. */
const OWN_NAME = /^([vw]?[xyz])(km|m|kms|ms|kmsec|rads|degs)$/;

export function parseColumnName(name: string): ColumnName {
  let unit: Unit | undefined;
  const own = OWN_NAME.exec(columnKey(name));
  const bare = own ? `${own[1]} (${own[2]})` : name;
  const outside = bare.replace(/[[(]([^\])]{1,40})[\])]/g, (_, inside: string) => {
    const others = inside.split(',').filter((part) => {
      const found = /^\s*([\dxyzw]|)\s*$/i.test(part) ? undefined : unitNamed(part.trim());
      unit ??= found;
      return !found;
    });
    return ` ${others.join(' ')} `;
  });
  const { frame, rest: words } = framesAmong(wordsOf(outside));
  unit ??= takeUnit(words);
  const component = takeComponent(words);
  if (words.length > 1) unit ??= takeUnit(words);
  const stem = words.map((word) => word.toLowerCase()).filter((word) => !FILLER.test(word));
  return { stem: stem.join(' '), component, frame, unit };
}
