// Prints what backward and forward passes allocate. It needs a process of its own, whose heap nothing else touches.
import { buildManoeuvre } from '../../../src-core/planner/problem/Manoeuvre.ts';
import { SlewProblem } from '../../../src-core/planner/problem/SlewProblem.ts';
import { passSchema } from '../../../src-core/planner/settings/passSchema.ts';
import { Descent } from '../../../src-core/planner/solver/Descent.ts';
import { Policy } from '../../../src-core/planner/solver/Policy.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { loadCase, withPlanner } from './planning.ts';

const KNOTS = 1000;
const ITERATIONS = 20;

const { scenario } = parseScenario(withPlanner(loadCase('plan/one-wheel-slew'), { constraints: { wmax: 0.01 } }));
const pass = passSchema.parse({ dt: scenario.duration_s / KNOTS });
const problem = new SlewProblem(buildManoeuvre(buildMission(scenario), scenario.planner), pass, 1e-4);
const descent = new Descent(
  new Policy(problem),
  pass,
  problem.flyLaw(() => undefined),
);

function allocated(): number {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (let i = 0; i < ITERATIONS; i++) descent.iterate();
  return process.memoryUsage().heapUsed - before;
}

const least = Math.min(...Array.from({ length: 6 }, allocated));
console.log(JSON.stringify({ iterations: ITERATIONS, bytesPerKnot: least / (ITERATIONS * KNOTS) }));
