import { assessAgility } from '../planner/problem/Agility.ts';
import { choosePasses } from '../planner/automatic/choosePasses.ts';
import type { PassSettings } from '../planner/settings/passSchema.ts';
import { buildManoeuvre } from '../planner/problem/Manoeuvre.ts';
import { PRESETS } from '../planner/automatic/presets.ts';
import { needsPieces, Timeline } from '../planner/timeline/Timeline.ts';
import { buildMission } from '../scenario/buildMission.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';

/** The passes that the scenario's preset would begin with, for a user who wants to change them. */
export function automaticPasses(scenario: Scenario): PassSettings[] {
  const mission = buildMission(scenario);
  if (needsPieces(mission, scenario.planner))
    return [...new Timeline(mission, { ...scenario.planner, passes: [] }).passes];
  const manoeuvre = buildManoeuvre(mission, scenario.planner);
  return choosePasses(manoeuvre, assessAgility(manoeuvre), PRESETS[scenario.planner.preset]);
}
