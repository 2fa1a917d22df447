export const DEGREE = Math.PI / 180;
export const RPM = Math.PI / 30;

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}
