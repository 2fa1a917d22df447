export const DEGREE = Math.PI / 180;
export const RPM = Math.PI / 30;

export function clamp(value: number, min: number, max: number): number {
  // The signs tell V8 that the result is a number wherever the bounds come from, so that it is not boxed.
  return value < min ? +min : value > max ? +max : value;
}

/** A unit that people read, with its size in SI. */
export interface ShownUnit {
  readonly unit: string;
  readonly size: number;
}

export const IN_DEGREES: ShownUnit = { unit: '°', size: DEGREE };
export const IN_DEGREES_PER_SECOND: ShownUnit = { unit: '°/s', size: DEGREE };
export const IN_RPM: ShownUnit = { unit: 'rpm', size: RPM };
export const IN_WATT_HOURS: ShownUnit = { unit: 'Wh', size: 3600 };
