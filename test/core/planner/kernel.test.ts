import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { compileKernel, KERNELS } from '../../../scripts/compileKernels.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { buildManoeuvre } from '../../../src-core/planner/problem/Manoeuvre.ts';
import { SlewProblem } from '../../../src-core/planner/problem/SlewProblem.ts';
import { passSchema } from '../../../src-core/planner/settings/passSchema.ts';
import { firstDifference } from '../../../src-core/run/firstDifference.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { loadCase, peak, planOf, withPlanner } from './planning.ts';

test.each(KERNELS)(
  '$module is what `npm run kernel` makes',
  async ({ source, module }) => {
    const stored = readFileSync(new URL(`../../../${module}`, import.meta.url), 'utf8').replaceAll('\r', '');
    expect(stored === (await compileKernel(source))).toBe(true);
  },
  60_000,
);

test.each(['rods-only-slew', 'one-wheel-slew', 'large-pyramid', 'ideal-torquers'])(
  'the kernel takes the same steps as the simulator’s dynamics for %s',
  (name) => {
    const disturbances = { plan_for_gg: true, plan_for_resdipole: true, res_dipole: [0.02, -0.01, 0.03] };
    const { scenario } = parseScenario(withPlanner(loadCase(`plan/${name}`), { disturbances }));
    const manoeuvre = buildManoeuvre(buildMission(scenario), scenario.planner);
    const { dynamics, mission, commandScale } = manoeuvre;
    const { kernel, workspace } = new SlewProblem(manoeuvre, passSchema.parse({ dt: mission.duration }), 1e-4);
    const { state, command } = workspace.arrays;
    const random = new Random('kernel', name);
    for (const share of [0, 0.37, 0.61, 1]) {
      const t = share * (mission.duration - 4);
      state.set(mission.initialState);
      state.set([...random.attitude(), ...random.direction().map((x) => 0.05 * x)]);
      command.set(command.map(() => random.uniform(-1, 1)));
      const [before, twin] = [state.slice(), state.slice()];
      dynamics.hold(command.map((scaled, i) => scaled * commandScale[i]));
      kernel.beginSpan(t, 4, 1, Infinity);
      for (const time of [t, t + 2]) {
        kernel.step(time, 2);
        dynamics.advance(twin, time, 2);
      }
      for (const [from, to] of [
        [0, 4],
        [4, 7],
        [7, state.length],
      ]) {
        const distanceFrom = (other) => peak(twin.map((value, i) => value - other[i]).subarray(from, to));
        expect(distanceFrom(state)).toBeLessThanOrEqual(1e-6 * distanceFrom(before));
      }
    }
  },
);

test('the kernel gives a limit with a norm the value that the limit gives itself', () => {
  const { scenario } = parseScenario(loadCase('plan/large-pyramid'));
  const manoeuvre = buildManoeuvre(buildMission(scenario), scenario.planner);
  const problem = new SlewProblem(manoeuvre, passSchema.parse({ dt: scenario.duration_s / 20 }), 1e-4);
  const random = new Random('norms');
  const { states, constraints } = problem.flyLaw((k, _state, commands) => {
    for (let i = 0; i < problem.commandSize; i++) commands[k * problem.commandSize + i] = random.uniform(-0.3, 0.3);
  });
  const { limits } = manoeuvre;
  expect(new Set(limits.flatMap(({ norm, kind }) => (norm ? kind : [])))).toEqual(new Set(['rate', 'momentum']));
  for (let k = 0; k < problem.intervals; k++) {
    const state = states.subarray((k + 1) * problem.stateSize, (k + 2) * problem.stateSize);
    limits.forEach((limit, i) => {
      const value = limit.value(problem.times[k + 1], state) + problem.margin + (limit.clearance ?? 0);
      expect(constraints[2 * (k * limits.length + i)]).toBeCloseTo(value, 12);
    });
  }
});

test('a plan does not depend on what was planned before it in the same memory', () => {
  const first = planOf(loadCase('plan/rods-only-slew'));
  planOf(loadCase('plan/large-pyramid'));
  expect(firstDifference(planOf(loadCase('plan/rods-only-slew')), first)).toBeUndefined();
});

test('once compiled, the solver’s inner loops allocate nothing for each knot', () => {
  const script = fileURLToPath(new URL('measureAllocation.ts', import.meta.url));
  const flags = ['--expose-gc', '--min-semi-space-size=64', '--no-concurrent-recompilation'];
  const { iterations, bytesPerKnot } = JSON.parse(
    execFileSync(process.execPath, [...flags, script], { encoding: 'utf8' }),
  );
  expect(iterations).toBeGreaterThan(10);
  // One boxed number for each knot would be 16 bytes. What is left is spent once in an iteration.
  expect(bytesPerKnot).toBeLessThan(4);
}, 60_000);
