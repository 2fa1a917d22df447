import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { patientHost } from '../core/planner/planning.ts';
import { builtLibrary } from './builtLibrary.ts';
import { cpuSeconds } from './cpuSeconds.ts';

const { parseScenario, planScenario } = await builtLibrary();

/** From the checked scenario to the judged plan with its gains, environment included. */
export function timedPlan(document) {
  const { scenario } = parseScenario(document);
  let plan;
  const seconds = cpuSeconds(() => (plan = planScenario(scenario, patientHost)));
  return { summary: plan.summary, iterations: plan.iterations.length, seconds };
}

export const milliseconds = (seconds: number): string => formatQuantity(1e3 * seconds, 'ms');
