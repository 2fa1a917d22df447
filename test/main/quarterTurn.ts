import type { JsonObject } from '../../src-core/input/json.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { planScenario } from '../../src-core/run/planScenario.ts';
import { simulateScenario } from '../../src-core/scenario/simulateScenario.ts';
import { QUICK_SLEW } from './sampleScenarios.ts';

/** 90° about an axis with three unlike components, so that no order or sign of a quaternion can be mistaken. */
export const QUARTER_TURN: JsonObject = {
  ...QUICK_SLEW,
  name: 'Quarter turn',
  duration_s: 120,
  spacecraft: { ...(QUICK_SLEW.spacecraft as JsonObject), axes: { camera: [1, 0, 0] } },
  goals: [{ from_s: 0, type: 'attitude', attitude: { axis: [2, 3, 6], angle_deg: 90 } }],
};

/** Where the body's x and y axes then lie in GCRF: (n·v) n + n × v, with n = (2, 3, 6)/7. */
export const TURNED_X = [4 / 49, 48 / 49, -9 / 49];
export const TURNED_Y = [-36 / 49, 9 / 49, 32 / 49];

export const HOSTILE_NAME = '=1+1 <script>alert("x")</script> ../x\nMETA_STOP\u001b[2J [km] é';

const host = { now: () => 0, cancelled: () => false };

export function planned(scenario: JsonObject) {
  const result = planScenario(parseScenario(scenario).scenario, host);
  return { kind: 'plan' as const, scenario, computeMs: 1, summary: result.summary, result };
}

export function flown(scenario: JsonObject) {
  const result = simulateScenario(parseScenario(scenario).scenario, host);
  return { kind: 'simulation' as const, scenario, computeMs: 1, summary: result.summary, result };
}
