import { checkOrbit } from '../environment/buildOrbit.ts';
import { buildGoals } from '../guidance/buildGoals.ts';
import { formatPath, InputError, type FieldPath, type Problem } from '../input/InputError.ts';
import { parseFields } from '../input/parseFields.ts';
import { DEGREE } from '../math/units.ts';
import { checkPlannerSettings } from '../planner/settings/checkPlannerSettings.ts';
import { buildRequests } from '../schedule/requests.ts';
import { checkSimulationSettings } from '../simulation/checkSimulationSettings.ts';
import { buildInitialState, buildSpacecraft } from '../spacecraft/buildSpacecraft.ts';
import { Instant } from '../time/Instant.ts';
import { buildMission, orbitOf } from './buildMission.ts';
import { scenarioSchema, type Scenario } from './scenarioSchema.ts';
import { hiddenErrors } from './standIns.ts';
import { trueScenario } from './trueScenario.ts';
import { unitWarnings } from './unitWarnings.ts';

export interface CheckedScenario {
  /** With every default filled in; undefined if there are errors. */
  readonly scenario?: Scenario;
  readonly errors: Problem[];
  readonly warnings: Problem[];
}

/** Each stage runs only if those that it builds on have passed. */
function checkInStages(document: unknown): CheckedScenario {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const attempt = <T>(check: () => T, path: FieldPath = []): T | undefined => {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(...error.problems.map((problem) => ({ ...problem, path: [...path, ...(problem.path ?? [])] })));
      return undefined;
    }
  };

  const scenario = attempt(() => parseFields(scenarioSchema, document));
  if (!scenario) return { errors, warnings };
  warnings.push(...unitWarnings(scenario));
  const spacecraft = attempt(() => buildSpacecraft(scenario.spacecraft));
  const start = attempt(() => Instant.parse(scenario.start), ['start']);
  const orbit =
    start &&
    attempt(() => {
      warnings.push(...checkOrbit(scenario.orbit, start, scenario.duration_s));
      return orbitOf(scenario);
    });
  if (spacecraft) {
    attempt(() => buildInitialState(scenario.initial, spacecraft));
    attempt(() => warnings.push(...checkPlannerSettings(scenario.planner, spacecraft, scenario.duration_s)));
  }
  if (spacecraft && orbit) {
    attempt(() =>
      warnings.push(...buildGoals(scenario.goals, spacecraft, orbit, scenario.attitude_histories).warnings),
    );
    const tolerance = scenario.tolerance_deg * DEGREE;
    attempt(() => buildRequests(scenario.activities ?? [], { spacecraft, orbit, tolerance }));
  }
  if (orbit && errors.length === 0) {
    attempt(() =>
      warnings.push(
        ...checkSimulationSettings(scenario.simulation, buildMission(scenario, orbit), scenario.spacecraft.sensors),
      ),
    );
  }
  const truth = errors.length === 0 ? attempt(() => trueScenario(scenario), ['true_values']) : undefined;
  if (truth) attempt(() => parseScenario(truth), ['true_values']);
  return { scenario: errors.length === 0 ? scenario : undefined, errors, warnings };
}

/** Finds all that is wrong with a scenario, short of running it. It is quick enough to follow typing. */
export function checkScenario(document: unknown): CheckedScenario {
  const checked = checkInStages(document);
  const hidden = hiddenErrors(document, checked.errors, (patched) => checkInStages(patched).errors);
  const errors = [...checked.errors, ...hidden];
  const atFault = new Set(errors.map(({ path = [] }) => formatPath(path)));
  return { ...checked, errors, warnings: checked.warnings.filter(({ path = [] }) => !atFault.has(formatPath(path))) };
}

/** Throws an InputError that lists every fault. */
export function parseScenario(document: unknown): { scenario: Scenario; warnings: Problem[] } {
  const { scenario, errors, warnings } = checkScenario(document);
  if (!scenario) throw new InputError(errors);
  return { scenario, warnings };
}
