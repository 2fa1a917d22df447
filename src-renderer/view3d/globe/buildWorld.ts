import { Reference, type Goal } from '../../../src-core/guidance/Goal.ts';
import type { GoalSettings } from '../../../src-core/guidance/goalSchema.ts';
import type { Mission } from '../../../src-core/guidance/Mission.ts';
import { buildTarget } from '../../../src-core/guidance/Target.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { quaternionAt, rotate } from '../../../src-core/math/quaternion.ts';
import type { Vec3 } from '../../../src-core/math/vec3.ts';
import { missionOf } from '../../../src-core/presentation/plot/runTraces.ts';
import { buildCones, type Cone } from '../../../src-core/requirements/cones.ts';
import { activitiesSchema } from '../../../src-core/schedule/activitySchema.ts';
import type { Schedule } from '../../../src-core/schedule/Schedule.ts';
import type { Sensor } from '../../../src-core/sensors/Sensor.ts';
import { buildSensors } from '../../../src-core/sensors/sensorTypes.ts';
import { resolveAxis } from '../../../src-core/spacecraft/resolveAxis.ts';
import { Hull } from '../scene/Hull.ts';
import { distinctAxes, unnamedAxis, type BodyAxis } from './BodyAxis.ts';
import { positionOf, sitesOf, type Site } from './sitesOf.ts';

/** A body axis, and what a goal turns it to. */
export interface Aim {
  readonly axis: BodyAxis;
  /** In GCRF. */
  readonly target: { direction(t: number, out: Float64Array): void };
  /** Earth-fixed, if the target is a place on the ground. */
  readonly site?: Vec3;
}

/** What the globe needs of a scenario. */
export interface World {
  readonly mission: Mission;
  readonly hull: Hull;
  /** For each goal of the mission: primary, then secondary; none unless it points an axis. */
  readonly aims: readonly (readonly Aim[])[];
  /** The boresight while no goal points an axis. */
  readonly mainAxis: BodyAxis;
  /** Those that are named, and those that a cone holds. */
  readonly axes: readonly BodyAxis[];
  readonly cones: readonly Cone[];
  readonly sensors: readonly Sensor[];
  readonly sites: readonly Site[];
}

/** Where the goal's reference has this axis. */
function sightOf(goal: Goal, axis: Vec3): Aim['target'] {
  const reference = new Reference();
  return {
    direction(t, out) {
      goal.reference(t, reference);
      out.set(reference.kind === 'attitude' ? rotate(quaternionAt(reference.attitude), axis) : reference.direction);
    },
  };
}

function aimsOf(settings: GoalSettings, goal: Goal, { spacecraft, orbit }: Mission): Aim[] {
  const axisOf = (given: string | Vec3): BodyAxis => {
    const vector = resolveAxis(spacecraft, given, []);
    return typeof given === 'string' ? { name: given, vector } : unnamedAxis(vector);
  };
  if (settings.type === 'scan' || settings.type === 'push_broom') {
    const axis = axisOf(settings.axis);
    return [{ axis, target: sightOf(goal, axis.vector) }];
  }
  if (settings.type !== 'point') return [];
  return [settings, ...(settings.secondary ? [settings.secondary] : [])].map(({ axis, target }) => ({
    axis: axisOf(axis),
    target: buildTarget(target, orbit),
    site: target.type === 'ground' && !target.opposite ? positionOf(target) : undefined,
  }));
}

/** Throws an InputError if the scenario is not valid. */
export function buildWorld(document: JsonObject, schedule?: Schedule): World {
  const built = missionOf(document, { schedule });
  if (!built) throw new InputError('The scenario has errors');
  const { scenario, mission } = built;
  const aims = scenario.goals.map((goal, i) => aimsOf(goal, mission.goals[i], mission));
  const activities = activitiesSchema.safeParse(document.activities).data ?? [];
  const cones = buildCones(mission, scenario.planner.constraints);
  const named = [...mission.spacecraft.axes].map(([name, vector]) => ({ name, vector }));
  const axes = distinctAxes([...named, ...cones.map(({ axis }) => unnamedAxis(axis))]);
  return {
    mission,
    hull: new Hull(mission.spacecraft, scenario.spacecraft.mass_kg),
    aims,
    mainAxis: aims.flat().at(0)?.axis ?? axes.at(0) ?? unnamedAxis([0, 0, 1]),
    axes,
    cones,
    sensors: buildSensors(scenario.spacecraft.sensors, mission.spacecraft),
    sites: sitesOf(scenario.goals, activities, schedule !== undefined),
  };
}
