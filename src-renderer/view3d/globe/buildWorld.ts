import { geodeticToEarthFixed } from '../../../src-core/environment/geodetic.ts';
import type { GoalSettings } from '../../../src-core/guidance/goalSchema.ts';
import type { Mission } from '../../../src-core/guidance/Mission.ts';
import { resolveAxis } from '../../../src-core/spacecraft/resolveAxis.ts';
import { buildTarget, type Target } from '../../../src-core/guidance/Target.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import type { Vec3 } from '../../../src-core/math/vec3.ts';
import { buildCones, type Cone } from '../../../src-core/requirements/cones.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { Hull } from '../scene/Hull.ts';
import { distinctAxes, unnamedAxis, type BodyAxis } from './BodyAxis.ts';

export interface Site {
  readonly label: string;
  /** Earth-fixed. */
  readonly position: Vec3;
}

/** A body axis, and what a pointing goal turns it to. */
export interface Aim {
  readonly axis: BodyAxis;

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

    return {
      axis: typeof axis === 'string' ? { name: axis, vector } : unnamedAxis(vector),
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
  const named = [...mission.spacecraft.axes].map(([name, vector]) => ({ name, vector }));
  const axes = distinctAxes([...named, ...cones.map(({ axis }) => unnamedAxis(axis))]);
  const sites = aims.flat().flatMap(({ site }) => site ?? []);
  return {
    mission,
    hull: new Hull(mission.spacecraft, scenario.spacecraft.mass_kg),
    aims,
    mainAxis: aims.flat().at(0)?.axis ?? axes.at(0) ?? unnamedAxis([0, 0, 1]),
    axes,
    cones,
    sites: [...new Map(sites.map((site) => [site.label, site])).values()],
  };
}
