import { resolveAxis } from '../../../src-core/spacecraft/resolveAxis.ts';
import { aimedAt } from '../../../src-core/guidance/attitudeOn.ts';
import { buildTarget } from '../../../src-core/guidance/Target.ts';
import type { Quaternion } from '../../../src-core/math/quaternion.ts';
import { vec3At, type Vec3 } from '../../../src-core/math/vec3.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import type { Scenario } from '../../../src-core/scenario/scenarioSchema.ts';
import { toQuaternion } from '../../../src-core/spacecraft/attitudeSchema.ts';

/** Where a spacecraft usually looks before a manoeuvre. */
export const RESTING_TARGETS = { nadir: 'the nadir', sun: 'the Sun' } as const;

/** The initial attitude after the least turn that puts a body axis on a target at the start. */
export function aimedAttitude(scenario: Scenario, axis: string | Vec3, type: keyof typeof RESTING_TARGETS): Quaternion {
  const { spacecraft, orbit } = buildMission(scenario);
  const attitude = toQuaternion(scenario.initial.attitude);
  const direction = new Float64Array(3);
  buildTarget({ type, opposite: false }, orbit).direction(0, direction);
  return aimedAt(attitude, resolveAxis(spacecraft, axis, []), vec3At(direction));
}
