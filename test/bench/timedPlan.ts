import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { planScenario } from '../../src-core/run/planScenario.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { patientHost } from '../core/planner/planning.ts';
import { cpuSeconds } from './cpuSeconds.ts';

/** From the checked scenario to the judged plan with its gains, environment included. */
export function timedPlan(document) {
  const { scenario } = parseScenario(document);
  let plan;
  const seconds = cpuSeconds(() => (plan = planScenario(scenario, patientHost)));
  return { summary: plan.summary, iterations: plan.iterations.length, seconds };
}

export const milliseconds = (seconds: number): string => formatQuantity(1e3 * seconds, 'ms');
