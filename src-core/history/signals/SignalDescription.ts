import type { Mission } from '../../guidance/Mission.ts';
import { DEGREE } from '../../math/units.ts';
import type { Probe } from '../Probe.ts';

/** What a numbered signal has one entry for. */
export type Counted =
  | 'rod'
  | 'wheel'
  | 'torquer'
  | 'sensor'
  | 'gyro'
  | 'magnetometer'
  | 'sun_cell'
  | 'sun_sensor'
  | 'star_tracker'
  | 'horizon'
  | 'gps';

/** A spacecraft in motion. The two arrays are filled anew for each sample. */
export interface LiveMotion {
  readonly mission: Mission;
  readonly state: Float64Array;
  readonly commands: Float64Array;
}

/** All that plots, files, campaigns and reports need to know of a signal. */
export interface SignalDescription {
  readonly label: string;
  /** The SI unit in which it is stored. */
  readonly unit: string;
  /** Names of its components; a single word is numbered for each actuator or sensor of that kind. */
  readonly components: readonly string[] | Counted;
  /** For a numbered signal, the components that each actuator or sensor has, if it has more than one. */
  readonly parts?: readonly string[];
  /** The unit that people read it in, with that unit's size in SI. */
  readonly shown?: { readonly unit: string; readonly size: number };
  /** It keeps its value from one sample to the next, as a command does. */
  readonly held?: boolean;
  /** It is NaN between readings, so it is drawn as points. */
  readonly sparse?: boolean;
  /** Its CSV columns: * stands for the component, and # for the number of the actuator or sensor. */
  readonly column: string;
  /** The size in SI of the unit that the column names; 1 if left out. */
  readonly columnSize?: number;
  /** Its heading in the plot picker. */
  readonly group: string;
  /** It is plotted, in the window and in reports, unless the user chooses otherwise. */
  readonly usual?: boolean;
  /** For a signal that follows from the motion alone. Any other is offered by the component that makes it. */
  probe?(motion: LiveMotion): Probe | undefined;
}

export type SignalDescriptions = Record<string, SignalDescription>;

export const XYZ = ['x', 'y', 'z'];
export const WXYZ = ['w', ...XYZ];
export const ONE = [''];

/** An angle that is shown and written in degrees. */
export const ANGLE = { unit: 'rad', shown: { unit: '°', size: DEGREE }, columnSize: DEGREE };
export const RATE = { unit: 'rad/s', shown: { unit: '°/s', size: DEGREE } };
export const FIELD = { unit: 'T', shown: { unit: 'µT', size: 1e-6 } };
export const POSITION = { unit: 'm', shown: { unit: 'km', size: 1e3 }, columnSize: 1e3 };
export const VELOCITY = { unit: 'm/s', shown: { unit: 'km/s', size: 1e3 }, columnSize: 1e3 };
export const TORQUE = { unit: 'N·m', components: XYZ };
