import { assessAgility } from '../planner/Agility.ts';
import { choosePasses } from '../planner/automaticPasses.ts';
import type { PassSettings } from '../planner/settings/passSchema.ts';
import { buildTask } from '../planner/problem/Task.ts';
import { PRESET_STYLES } from '../planner/Style.ts';
import { buildMission } from '../scenario/buildMission.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';

/** The passes that the scenario's preset would begin with, for a user who wants to change them. */
export function automaticPasses(scenario: Scenario): PassSettings[] {
  const task = buildTask(buildMission(scenario), scenario.planner);
  return choosePasses(task, assessAgility(task), PRESET_STYLES[scenario.planner.preset]);
}
