import type { SiUnit } from './columnName.ts';

/** How the columns of one quantity are known. */
export interface Quantity {
  readonly label: string;
  /** Any other unit rules a set out. */
  readonly si?: SiUnit;
  /** The stems that name it. A set that has its unit needs none of them, unless it is `shared`. */
  readonly stem: RegExp;
  /** Other quantities have the same unit. */
  readonly shared?: boolean;
  /** What a set of its columns is not, whatever its unit. */
  readonly unless: RegExp;
  readonly shape: 'vector' | 'quaternion' | 'angles' | 'list';
  /** The stem of the names that Slewbench writes. */
  readonly own: string;
}

const NOT_MEASURED = 'err|error|std|dev|sd|cov|var|unc|uncertainty|bias|delta|offset|residual|noise|max|min|limit';
export const WANTED =
  'cmds?|commands?|commanded|demand|requested|target|tgt|ref|reference|des|desired|goal|setpoint|planned';
const BODIES = 'sun|moon|luna|mars|venus|station|site';
export const WHEEL = 'wheels?|rwa?|rws|reaction';
export const anyOf = (...lists: string[]): RegExp => new RegExp(`(^| )(${lists.join('|')})( |$)`);
const NOT_OURS = anyOf(NOT_MEASURED, WANTED, BODIES, 'sigma');

export const QUANTITIES = {
  position: {
    label: 'Position',
    si: 'm',
    stem: /^(|[rp])$|(^| )(pos|position|r)( |$)/,
    unless: anyOf(NOT_MEASURED, WANTED, BODIES, 'sigma|mass|cg|com|cm'),
    shape: 'vector',
    own: '',
  },
  velocity: {
    label: 'Velocity',
    si: 'm/s',
    stem: /(^| )(v|vel|velocity|dot|d)$|^(vel|velocity) /,
    unless: anyOf(NOT_MEASURED, WANTED, BODIES, 'sigma|ang|angular'),
    shape: 'vector',
    own: 'v',
  },
  quaternion: {
    label: 'Quaternion',
    stem: /^$|(^| )(q\w{0,3}|quat\w*|att|attitude|orientation|rotation|beta|ep|tracker|st)( |$)/,
    unless: anyOf(NOT_MEASURED, WANTED, 'sigma|dot|rate'),
    shape: 'quaternion',
    own: 'q',
  },
  errorQuaternion: {
    label: 'Error quaternion',
    stem: /^(?=.*\b(err|error)\b).*\b(q|quat\w*|att|attitude)\b|^qe(rr)?$/,
    unless: anyOf('sigma|dot|rate'),
    shape: 'quaternion',
    own: 'error q',
  },
  mrp: {
    label: 'MRP',
    stem: /(^| )(mrp|sigma bn)( |$)/,
    unless: anyOf(NOT_MEASURED, WANTED),
    shape: 'vector',
    own: 'mrp',
  },
  angles: { label: 'Euler angle', si: 'rad', stem: /^(?!.*rate)/, unless: NOT_OURS, shape: 'angles', own: '' },
  rate: {
    label: 'Body rate',
    si: 'rad/s',
    stem: /(^| )(w|omega|rates?|gyro?|angular|ang vel)( |$)/,
    unless: anyOf(NOT_MEASURED, WANTED, WHEEL, 'sigma'),
    shape: 'vector',
    own: 'w',
  },
  wheelSpeed: {
    label: 'Wheel speed',
    si: 'rad/s',
    stem: new RegExp(`^(?=.*\\b(${WHEEL})\\b)(?=.*\\b(speeds?|omega|rates?|tach\\w*)\\b)`),
    unless: NOT_OURS,
    shape: 'list',
    own: 'wheel',
  },
  wheelMomentum: {
    label: 'Wheel momentum',
    si: 'N·m·s',
    stem: anyOf(WHEEL, 'h'),
    shared: true,
    unless: NOT_OURS,
    shape: 'list',
    own: 'wheel',
  },
  wheelCommand: {
    label: 'Wheel torque',
    si: 'N·m',
    stem: anyOf(WHEEL),
    shared: true,
    unless: anyOf(NOT_MEASURED, 'friction'),
    shape: 'list',
    own: 'wheel',
  },
  wheelAcceleration: {
    label: 'Commanded wheel acceleration',
    si: 'rad/s²',
    stem: anyOf(WHEEL, WANTED),
    shared: true,
    unless: anyOf(NOT_MEASURED),
    shape: 'list',
    own: 'wheel',
  },
  rodCommand: { label: 'Rod dipole', si: 'A·m²', stem: /(?!)/, unless: anyOf(NOT_MEASURED), shape: 'list', own: 'rod' },
  torquerCommand: {
    label: 'Torquer torque',
    si: 'N·m',
    stem: /^torquer$/,
    shared: true,
    unless: /(?!)/,
    shape: 'list',
    own: 'torquer',
  },
  field: {
    label: 'Measured field',
    si: 'T',
    stem: anyOf('mag\\w*|mtm|tam|mgm|body|measured'),
    shared: true,
    unless: anyOf(NOT_MEASURED, 'sigma|igrf|model|ref'),
    shape: 'vector',
    own: 'measured body b',
  },
} satisfies Record<string, Quantity>;
export type QuantityName = keyof typeof QUANTITIES;
