import type { Mission } from '../../guidance/Mission.ts';
import { FIELD_STEP } from './tuning.ts';

/** The inertial magnetic field at even steps, through which the kernel lays cubics. It is zero if there are no rods. */
export interface FieldTable {
  readonly rows: Float64Array;
  readonly rowsPerSecond: number;
}

export function tabulateField({ spacecraft, orbit, duration }: Mission): FieldTable {
  const hasRods = spacecraft.rods.length > 0;
  const steps = Math.max(3, hasRods ? Math.ceil(duration / FIELD_STEP) : 0);
  const rows = new Float64Array(3 * (steps + 1));
  for (let i = 0; hasRods && i <= steps; i++) orbit.field((duration * i) / steps, rows, 3 * i);
  return { rows, rowsPerSecond: steps / duration };
}
