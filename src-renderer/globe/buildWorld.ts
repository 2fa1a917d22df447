import { geodeticToEarthFixed } from '../../src-core/environment/geodetic.ts';
import type { GoalSettings, TargetSettings } from '../../src-core/guidance/goalSchema.ts';
import type { Mission } from '../../src-core/guidance/Mission.ts';
import { resolveAxis } from '../../src-core/guidance/resolveAxis.ts';
import { buildTarget, formatDirection, type Target } from '../../src-core/guidance/Target.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { DEGREE } from '../../src-core/math/units.ts';
import { angleBetween, type Vec3 } from '../../src-core/math/vec3.ts';
import { buildCones, type Cone } from '../../src-core/planner/cones.ts';
import { buildMission } from '../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { Hull } from '../scene/Hull.ts';

export interface BodyAxis {
  readonly name: string;
  readonly vector: Vec3;
}

export interface Site {
  readonly label: string;
  /** Earth-fixed. */
  readonly position: Vec3;
}

/** A body axis, and what a pointing goal turns it to. */
export interface Aim {
  readonly axis: BodyAxis;
  readonly type: TargetSettings['type'];
  readonly opposite: boolean;
  readonly target: Target;
  readonly site?: Site;
}

/** What the globe needs of a scenario. */
export interface World {
  readonly mission: Mission;
  readonly hull: Hull;
  /** For each goal of the mission: primary, then secondary; none unless it is a pointing goal. */
  readonly aims: readonly (readonly Aim[])[];
  /** The boresight while no goal points an axis. */
  readonly mainAxis: BodyAxis;
  /** Those that are named, and those that a cone holds. */
  readonly axes: readonly BodyAxis[];
  readonly cones: readonly Cone[];
  readonly sites: readonly Site[];
}

export function isSameAxis(a: Vec3, b: Vec3): boolean {
  return angleBetween(a, b) < 1e-6;
}

function describeAxis(vector: Vec3): BodyAxis {
  const along = vector.findIndex((part) => Math.abs(part) > 1 - 1e-12);
  return { vector, name: along < 0 ? formatDirection(vector) : `${vector[along] < 0 ? '−' : '+'}${'XYZ'[along]}` };
}

function aimsOf(goal: GoalSettings, { spacecraft, orbit }: Mission): Aim[] {
  if (goal.type !== 'point') return [];
  return [goal, ...(goal.secondary ? [goal.secondary] : [])].map(({ axis, target: settings }) => {
    const vector = resolveAxis(spacecraft, axis, []);
    const target = buildTarget(settings, orbit);
    const site =
      settings.type === 'ground' && !settings.opposite
        ? {
            label: target.label,
            position: geodeticToEarthFixed({
              latitude: settings.latitude_deg * DEGREE,
              longitude: settings.longitude_deg * DEGREE,
              altitude: settings.altitude_m,
            }),
          }
        : undefined;
    const { type, opposite } = settings;
    return {
      axis: typeof axis === 'string' ? { name: axis, vector } : describeAxis(vector),
      type,
      opposite,
      target,
      site,
    };
  });
}

/** Throws an InputError if the scenario is not valid. */
export function buildWorld(document: JsonObject): World {
  const { scenario } = parseScenario(document);
  const mission = buildMission(scenario);
  const aims = scenario.goals.map((goal) => aimsOf(goal, mission));
  const cones = buildCones(mission, scenario.planner.constraints);
  const axes = [...mission.spacecraft.axes].map(([name, vector]) => ({ name, vector }));
  for (const { axis } of cones) if (!axes.some(({ vector }) => isSameAxis(vector, axis))) axes.push(describeAxis(axis));
  const sites = aims.flat().flatMap(({ site }) => site ?? []);
  return {
    mission,
    hull: new Hull(mission.spacecraft, scenario.spacecraft.mass_kg),
    aims,
    mainAxis: aims.flat().at(0)?.axis ?? axes.at(0) ?? describeAxis([0, 0, 1]),
    axes,
    cones,
    sites: [...new Map(sites.map((site) => [site.label, site])).values()],
  };
}
