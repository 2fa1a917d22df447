import type { JsonObject } from '../../../src-core/input/json.ts';
import { fixture } from '../readers/samples.ts';

export const INNOCUBE: JsonObject = JSON.parse(fixture('cases/flight/innocube.json').toString());

const wheel = { max_torque_N_m: 0.001, max_momentum_N_m_s: 0.03, inertia_kg_m2: 5e-5 };
const turn = (from_s: number, axis: number[], angle_deg: number) => ({
  from_s,
  type: 'attitude',
  attitude: { axis, angle_deg },
});

/** Three turns about unlike axes with spinning wheels, recorded at every step. */
export const SLEWING_3U: JsonObject = {
  name: 'Three turns',
  start: '2026-03-01T00:00:00Z',
  duration_s: 240,
  orbit: INNOCUBE.orbit,
  spacecraft: {
    inertia_kg_m2: [
      [0.04, 0.001, -0.0005],
      [0.001, 0.038, 0.0008],
      [-0.0005, 0.0008, 0.01],
    ],
    wheels: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].map((axis) => ({ axis, ...wheel })),
  },
  initial: { wheel_speeds_rpm: [1200, -900, 700] },
  goals: [turn(0, [1, 0, 0.5], 80), turn(80, [0, 1, -1], 100), turn(160, [-1, 1, 2], 60)],
  simulation: { step_s: 0.5, controller: { type: 'mrp_feedback' } },
};
