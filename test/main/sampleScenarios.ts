import type { JsonObject } from '../../src-core/input/json.ts';

const wheel = (axis: number[]) => ({ axis, max_torque_N_m: 0.002, max_momentum_N_m_s: 0.01, inertia_kg_m2: 1e-5 });

/** Plans and flies in a moment. */
export const QUICK_SLEW: JsonObject = {
  name: 'Quick slew',
  start: '2026-03-01T00:00:00Z',
  duration_s: 60,
  spacecraft: {
    mass_kg: 4,
    inertia_kg_m2: [
      [0.03, 0, 0],
      [0, 0.03, 0],
      [0, 0, 0.01],
    ],
    wheels: [wheel([1, 0, 0]), wheel([0, 1, 0]), wheel([0, 0, 1])],
  },
  orbit: { type: 'state', position_km: [7000, 0, 0], velocity_km_s: [0, 4.7, 5.9] },
  goals: [{ from_s: 0, type: 'attitude', attitude: { axis: [0, 0, 1], angle_deg: 30 } }],
  simulation: { controller: { type: 'mrp_feedback', K: 0.002, P: 0.008 } },
};

/** Flies for long enough to be cancelled. */
export const ENDLESS_FLIGHT: JsonObject = {
  ...QUICK_SLEW,
  name: 'Long flight',
  duration_s: 86_400,
  simulation: { step_s: 0.01, record_every_s: 100, controller: { type: 'mrp_feedback', K: 0.002, P: 0.008 } },
};
