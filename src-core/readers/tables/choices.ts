import { isJsonObject, type JsonObject } from '../../input/json.ts';
import { FRAME_LABELS, type Frame } from '../../orbit/Frame.ts';
import { TIME_SCALES, type TimeScale } from '../../time/timeScales.ts';
import { frameNamed } from '../frameNames.ts';

const TIME_COUNTS = {
  elapsed: 'Seconds from the start',
  unix: 'Unix time',
  gps: 'GPS seconds since 1980',
  j2000: 'Seconds since J2000',
  mjd: 'Modified Julian date',
  jd: 'Julian date',
  spreadsheet: "A spreadsheet's day number",
};
export type TimeCount = keyof typeof TIME_COUNTS;

/** What a table may leave unsaid. Each choice overrides what the file says. */
export interface TableChoices {
  readonly timeCount?: TimeCount;
  readonly timeScale?: TimeScale;
  /** Of dates that state no zone, such as `+01:00`. */
  readonly timeZone?: string;
  readonly dateOrder?: 'day-first' | 'month-first';
  /** Of the positions and velocities. */
  readonly frame?: Frame;
  readonly lengthUnit?: 'km' | 'm';
  /** A quaternion relative to the `target` is a pointing error, which only telemetry can hold. */
  readonly attitudeFrame?: Frame | 'target';
  readonly scalar?: 'first' | 'last';
  readonly rotation?: 'body-to-frame' | 'frame-to-body';
  readonly angleUnit?: 'deg' | 'rad';
  readonly rateUnit?: 'deg/s' | 'rad/s';
  readonly wheelUnit?: 'rpm' | 'rad/s';
  /** Of a mass-properties report: whether its Ixy is the tensor's element, or the integral ∫xy dm. */
  readonly products?: 'tensor' | 'integrals';
  /** Of a table that has rows of several. */
  readonly object?: string;
  /** Reads the column of each name as if it had another, such as `qw`. The empty name leaves it out. */
  readonly columns?: Readonly<Record<string, string>>;
}

export type ChoiceKey = Exclude<keyof TableChoices, 'object' | 'columns'>;

export interface Choice {
  readonly label: string;
  /** The label of each value. */
  readonly values: Readonly<Record<string, string>>;
}

const selfLabelled = (values: readonly string[]): Choice['values'] =>
  Object.fromEntries(values.map((value) => [value, value]));

/** Every half hour from −12:00 to +14:00. */
const ZONES = Array.from({ length: 53 }, (_, i) => {
  const halves = Math.abs(i - 24);
  return `${i < 24 ? '-' : '+'}${String(halves >> 1).padStart(2, '0')}:${halves % 2 ? '30' : '00'}`;
});

/** The dialog's lists and the command line's options both come from here. */
export const CHOICES: Readonly<Record<ChoiceKey, Choice>> = {
  timeCount: { label: 'The times are', values: TIME_COUNTS },
  timeScale: { label: 'Time scale', values: selfLabelled(TIME_SCALES) },
  timeZone: { label: 'Time zone', values: selfLabelled(ZONES) },
  dateOrder: { label: 'Order of dates', values: { 'day-first': 'Day first', 'month-first': 'Month first' } },
  frame: { label: 'Frame of the orbit', values: FRAME_LABELS },
  lengthUnit: { label: 'Unit of the orbit', values: { km: 'km and km/s', m: 'm and m/s' } },
  attitudeFrame: {
    label: 'Frame of the attitude',
    values: { ...FRAME_LABELS, target: 'The target (a pointing error)' },
  },
  scalar: { label: 'Scalar of the quaternion', values: { first: 'First', last: 'Last' } },
  rotation: {
    label: 'The quaternion turns vectors',
    values: { 'body-to-frame': 'From body to frame', 'frame-to-body': 'From frame to body' },
  },
  angleUnit: { label: 'Unit of yaw, pitch and roll', values: { deg: 'Degrees', rad: 'Radians' } },
  rateUnit: { label: 'Unit of the body rates', values: { 'deg/s': '°/s', 'rad/s': 'rad/s' } },
  wheelUnit: { label: 'Unit of the wheel speeds', values: { rpm: 'rpm', 'rad/s': 'rad/s' } },
  products: {
    label: 'Ixy in the report is',
    values: { tensor: 'The element of the tensor, −∫xy dm', integrals: 'The product of inertia, +∫xy dm' },
  },
};

export const CHOICE_KEYS = Object.keys(CHOICES) as ChoiceKey[];

/** The value that a text names, whatever its letter case. A frame may go by any of its names. */
export function choiceNamed(key: ChoiceKey, text: string): string | undefined {
  const name = ((key === 'frame' || key === 'attitudeFrame') && frameNamed(text)) || text;
  return Object.keys(CHOICES[key].values).find((value) => value.toLowerCase() === name.toLowerCase());
}

/** Of choices that come from outside the program. Those that are not valid are dropped. */
export function validChoices({ object, columns, ...rest }: JsonObject): TableChoices {
  const names = Object.entries(isJsonObject(columns) ? columns : {}).map(([name, as]) => [name, String(as)]);
  return {
    ...Object.fromEntries(CHOICE_KEYS.map((key) => [key, choiceNamed(key, String(rest[key]))])),
    ...(typeof object === 'string' && { object }),
    ...(names.length > 0 && { columns: Object.fromEntries(names) }),
  };
}
