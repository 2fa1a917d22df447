import { DEGREE, RPM } from '../math/units.ts';

export interface SignalDescription {
  readonly label: string;
  /** The SI unit in which it is stored. */
  readonly unit: string;
  /** Names of its components; a single word is numbered for each actuator of that kind. */
  readonly components: readonly string[] | 'rod' | 'wheel' | 'torquer';
  /** The unit that people read it in, with that unit's size in SI. */
  readonly shown?: { readonly unit: string; readonly size: number };
  /** It keeps its value from one sample to the next, as a command does. */
  readonly held?: boolean;
}

const XYZ = ['x', 'y', 'z'];
const WXYZ = ['w', ...XYZ];
const ONE = [''];
const degrees = { unit: '°', size: DEGREE };
const degreesPerSecond = { unit: '°/s', size: DEGREE };
const microtesla = { unit: 'µT', size: 1e-6 };
const torque = { unit: 'N·m', components: XYZ };

const DESCRIPTIONS = {
  attitude: { label: 'Attitude quaternion', unit: '', components: WXYZ },
  rate: { label: 'Body rate', unit: 'rad/s', components: XYZ, shown: degreesPerSecond },
  wheelMomentum: { label: 'Wheel momentum', unit: 'N·m·s', components: 'wheel' },
  rodCommand: { label: 'Rod dipole', unit: 'A·m²', components: 'rod', held: true },
  wheelCommand: { label: 'Wheel torque', unit: 'N·m', components: 'wheel', held: true },
  torquerCommand: { label: 'Torquer torque', unit: 'N·m', components: 'torquer', held: true },
  error: { label: 'Pointing error', unit: 'rad', components: ONE, shown: degrees },
  errorMrp: { label: 'Attitude error (MRP)', unit: '', components: XYZ },
  rateError: { label: 'Rate error', unit: 'rad/s', components: XYZ, shown: degreesPerSecond },
  position: { label: 'Position (GCRF)', unit: 'm', components: XYZ, shown: { unit: 'km', size: 1e3 } },
  velocity: { label: 'Velocity (GCRF)', unit: 'm/s', components: XYZ, shown: { unit: 'km/s', size: 1e3 } },
  field: { label: 'Magnetic field (GCRF)', unit: 'T', components: XYZ, shown: microtesla },
  sun: { label: 'Direction to the Sun (GCRF)', unit: '', components: XYZ },
  illumination: { label: 'Illumination', unit: '', components: ONE },

  estimatedAttitude: { label: 'Estimated attitude', unit: '', components: WXYZ },
  estimatedRate: { label: 'Estimated body rate', unit: 'rad/s', components: XYZ, shown: degreesPerSecond },
  estimatedField: { label: 'Measured field (body)', unit: 'T', components: XYZ, shown: microtesla },
  estimatedPosition: {
    label: 'Estimated position (GCRF)',
    unit: 'm',
    components: XYZ,
    shown: { unit: 'km', size: 1e3 },
  },
  estimatedVelocity: {
    label: 'Estimated velocity (GCRF)',
    unit: 'm/s',
    components: XYZ,
    shown: { unit: 'km/s', size: 1e3 },
  },
  estimatedSun: { label: 'Estimated direction to the Sun (GCRF)', unit: '', components: XYZ },
  estimatedDeltaV: { label: 'Estimated accumulated Δv', unit: 'm/s', components: XYZ },
  knowledgeError: { label: 'Attitude knowledge error', unit: 'rad', components: ONE, shown: degrees },
  trackingError: { label: 'Angle from the plan', unit: 'rad', components: ONE, shown: degrees },
  requestedTorque: { label: 'Requested torque', ...torque, held: true },
  appliedTorque: { label: 'Applied torque', ...torque, held: true },
  wheelSpeed: { label: 'Wheel speed', unit: 'rad/s', components: 'wheel', shown: { unit: 'rpm', size: RPM } },
  wheelVoltage: { label: 'Wheel voltage', unit: 'V', components: 'wheel', held: true },
  gravityGradientTorque: { label: 'Gravity-gradient torque', ...torque },
  dragTorque: { label: 'Drag torque', ...torque },
  solarTorque: { label: 'Solar-pressure torque', ...torque },
  residualDipoleTorque: { label: 'Residual-dipole torque', ...torque },
  constantTorque: { label: 'Constant torque', ...torque },
  allocationShare: { label: 'Share of the request delivered (α)', unit: '', components: ONE, held: true },
} satisfies Record<string, SignalDescription>;

export type SignalId = keyof typeof DESCRIPTIONS;

/** Everything that a run can record. Plots, exports and campaigns all take their names and units from here. */
export const SIGNALS: Readonly<Record<SignalId, SignalDescription>> = DESCRIPTIONS;

export const SIGNAL_IDS = Object.keys(SIGNALS) as SignalId[];

export function componentNames(id: SignalId, width: number): readonly string[] {
  const { components } = SIGNALS[id];
  return typeof components === 'string'
    ? Array.from({ length: width }, (_, i) => `${components} ${i + 1}`)
    : components;
}
