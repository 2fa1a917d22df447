import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { widthOf, type History } from '../../../src-core/history/History.ts';
import type { SignalId } from '../../../src-core/history/signals.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { simulateScenario, type SimulateScenarioOptions } from '../../../src-core/scenario/simulateScenario.ts';

export const FIXTURES = join(import.meta.dirname, '../../fixtures');
export const patientHost = { now: () => 0, cancelled: () => false };

export const readCase = (name: string): JsonObject =>
  JSON.parse(readFileSync(join(FIXTURES, 'cases', `${name}.json`), 'utf8'));

export const XYZ = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
export const INERTIA = [
  [0.13, 0.004, -0.002],
  [0.004, 0.1, 0.003],
  [-0.002, 0.003, 0.05],
];
export const wheel = (axis: number[], more = {}) => ({
  axis,
  max_torque_N_m: 0.002,
  max_momentum_N_m_s: 0.015,
  inertia_kg_m2: 2.4e-5,
  ...more,
});
export const RODS = XYZ.map((axis) => ({ axis, max_dipole_A_m2: 0.6 }));
export const WHEELS = XYZ.map((axis) => wheel(axis));

/** A 6U CubeSat in low orbit, a quarter turn from its goal. `spacecraft` is merged; other fields are replaced. */
export function cubesat({ spacecraft = {}, ...changes }: Record<string, unknown> = {}) {
  return {
    start: '2026-03-01T00:00:00Z',
    duration_s: 200,
    spacecraft: {
      mass_kg: 12,
      inertia_kg_m2: INERTIA,
      axes: { camera: [0, 0, 1] },
      magnetorquers: RODS,
      wheels: WHEELS,
      ...(spacecraft as object),
    },
    orbit: { type: 'state', position_km: [6900, 0, 0], velocity_km_s: [0, 3.1, 7] },
    goals: [{ type: 'attitude', attitude: { axis: [1, 2, 3], angle_deg: 90 } }],
    ...changes,
  };
}

export const missionOf = (document: unknown) => buildMission(parseScenario(document).scenario);

export const fly = (document: unknown, options?: SimulateScenarioOptions) =>
  simulateScenario(parseScenario(document).scenario, patientHost, options);

/** One row of a signal; a negative one counts from the end. */
export function rowOf(history: History, id: SignalId, row: number): number[] {
  const width = widthOf(history, id);
  const at = (row < 0 ? history.t.length + row : row) * width;
  return [...history.signals[id]!.subarray(at, at + width)];
}

export function columnOf(history: History, id: SignalId, component = 0): number[] {
  return Array.from(history.t, (_, row) => rowOf(history, id, row)[component]);
}

export const largestGap = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Math.max(...Array.from(a, (value, i) => Math.abs(value - b[i])));

export const messagesOf = (problems: readonly { message: string }[]) =>
  problems.map(({ message }) => message).join('\n');
