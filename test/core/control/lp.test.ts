import loadHighs from 'highs';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { onboard } from '../../../src-core/control/Controller.ts';
import { createController } from '../../../src-core/control/controlLaws.ts';
import { Allocator } from '../../../src-core/control/lp/Allocator.ts';
import { DirectSolver } from '../../../src-core/control/lp/DirectSolver.ts';
import { HighsSolver } from '../../../src-core/control/lp/HighsSolver.ts';
import { Reference } from '../../../src-core/guidance/Goal.ts';
import { TrackingError } from '../../../src-core/guidance/TrackingError.ts';
import { quaternionAt, rotateBack } from '../../../src-core/math/quaternion.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { add, cross, norm, scale, subtract, unit, vec3At, ZERO, type Vec3 } from '../../../src-core/math/vec3.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { ActuatorLayout } from '../../../src-core/spacecraft/ActuatorLayout.ts';
import type { Spacecraft } from '../../../src-core/spacecraft/Spacecraft.ts';
import { columnOf, cubesat, FIXTURES, fly, messagesOf, missionOf, rowOf, WHEELS } from '../simulation/flying.ts';

const highs = await loadHighs();
const reference = JSON.parse(readFileSync(join(FIXTURES, 'reference/lp.json'), 'utf8'));

function torqueOf(spacecraft: Spacecraft, field: Vec3, commands: ArrayLike<number>): Vec3 {
  const torques = new ActuatorLayout(spacecraft).actuators.map(({ axis }, i) =>
    scale(i < spacecraft.rods.length ? cross(axis, field) : axis, commands[i]),
  );
  return torques.reduce(add, ZERO);
}

function allocate(spacecraft: Spacecraft, solver: string, field: Vec3, request: Vec3, momenta: number[] = []) {
  const count = new ActuatorLayout(spacecraft).actuators.length;
  const reach = solver === 'highs' ? new HighsSolver(highs, count) : new DirectSolver(count);
  if (reach instanceof HighsSolver) onTestFinished(() => reach.close());
  const allocator = new Allocator(spacecraft, reach);
  const state = new Float64Array(7 + spacecraft.wheels.length);
  state.set(momenta, 7);
  const commands = new Float64Array(count);
  allocator.observe({ t: 0, state, field: Float64Array.from(field), error: new TrackingError() });
  allocator.allocate(Float64Array.from(request), commands);
  return { commands: [...commands], alpha: allocator.share };
}

describe.each(['direct', 'highs'])('the %s solver', (solver) => {
  const spacecraftOf = (name: string) => missionOf(cubesat({ spacecraft: reference.spacecraft[name] })).spacecraft;

  it('allocates as Generalized ADCS does', () => {
    expect(reference.allocations).toHaveLength(48);
    for (const {
      spacecraft: name,
      field_body_T: field,
      request_N_m: request,
      alpha,
      torque_N_m,
    } of reference.allocations) {
      const spacecraft = spacecraftOf(name);
      const result = allocate(spacecraft, solver, field, request);
      expect(Math.abs(result.alpha - alpha)).toBeLessThan(1e-6);
      expect(norm(subtract(torqueOf(spacecraft, field, result.commands), torque_N_m))).toBeLessThanOrEqual(
        1e-6 * norm(request),
      );
    }
  });

  it.each(['pointing', 'no_goal'])('commands as Generalized ADCS does: %s', (group) => {
    for (const entry of reference[group]) {
      const controller = { type: 'lp', solver, ...entry.gains };
      const { scenario } = parseScenario(
        cubesat({
          spacecraft: reference.spacecraft[entry.spacecraft],
          goals: [entry.goal],
          simulation: { controller },
        }),
      );
      const mission = buildMission(scenario);
      const state = Float64Array.from([...entry.quaternion_wxyz, ...entry.rate_rad_s, ...entry.wheel_momenta_N_m_s]);
      const field = rotateBack(quaternionAt(state), entry.field_inertial_T);
      const [goal, error] = [new Reference(), new TrackingError()];
      mission.goals[0].reference(0, goal);
      error.update(goal, state);
      const commands = new Float64Array(entry.commands.length);
      const law = createController(scenario.simulation.controller, {
        mission: onboard(mission),
        step: 1,
        delay: 0,
        highs,
      });
      law.command({ t: 0, state, field: Float64Array.from(field), error }, commands);
      law.close?.();

      const [ours, theirs] = [commands, entry.commands].map((u) => torqueOf(mission.spacecraft, field, u));
      expect(norm(subtract(ours, theirs))).toBeLessThan(1e-6 * norm(theirs));
      // With three wheels along the rods, many commands give the best torque.
      if (entry.spacecraft === 'three-wheels') continue;
      new ActuatorLayout(mission.spacecraft).actuators.forEach(({ maxCommand }, i) =>
        expect(Math.abs(commands[i] - entry.commands[i])).toBeLessThan(1e-6 * maxCommand),
      );
    }
  });

  it('gives zeros for a tiny request, or for one that cannot be met', () => {
    const { spacecraft } = missionOf(cubesat({ spacecraft: { wheels: [] } }));
    const field: Vec3 = [1e-5, 2e-5, 3e-5];
    expect(allocate(spacecraft, solver, field, [5e-10, 0, 0])).toEqual({ commands: [0, 0, 0], alpha: 1 });
    expect(allocate(spacecraft, solver, field, [1e-6, 0, 0])).toEqual({ commands: [0, 0, 0], alpha: 0 });
    expect(allocate(spacecraft, solver, field, [2e-6, -1e-6, 0]).alpha).toBe(1);
  });

  it('takes no torque from a full wheel that would speed it up', () => {
    const { spacecraft } = missionOf(cubesat({ spacecraft: { magnetorquers: [] } }));
    expect(allocate(spacecraft, solver, ZERO, [-1e-3, 0, 0], [0.015]).alpha).toBe(0);
    expect(allocate(spacecraft, solver, ZERO, [1e-3, 0, 0], [0.015]).alpha).toBe(1);
  });
});

describe('the direct solver against HiGHS', () => {
  const whole = (random: Random, below: number) => Math.floor(random.uniform(0, below));
  const lattice = (random: Random) => vec3At([0, 1, 2].map(() => whole(random, 3) - 1));
  const geometries: Record<string, (random: Random, count: number) => { columns: Vec3[]; direction: Vec3 }> = {
    random: (random, count) => ({
      columns: Array.from({ length: count }, () => random.direction()),
      direction: random.direction(),
    }),
    'repeated, opposed, coplanar and zero columns': (random, count) => ({
      columns: Array.from({ length: count }, () => lattice(random)),
      direction: lattice(random),
    }),
    'rods in their plane, with or without a wheel': (random, count) => {
      const field = random.direction();
      const columns = Array.from({ length: count }, () => cross(random.direction(), field));
      if (random.uniform() < 0.5) columns[0] = random.direction();
      return { columns, direction: random.uniform() < 0.5 ? cross(random.direction(), field) : random.direction() };
    },
    'a request through a corner or along a column': (random, count) => {
      const columns = Array.from({ length: count }, () => random.direction());
      return { columns, direction: columns.slice(0, 1 + whole(random, count)).reduce(add) };
    },
  };

  it.each(Object.keys(geometries))('reaches as far: %s', (name) => {
    const random = new Random(name);
    let reachable = 0;
    for (let count = 1; count <= 10; count++) {
      const [direct, general] = [new DirectSolver(count), new HighsSolver(highs, count)];
      onTestFinished(() => general.close());
      for (let trial = 0; trial < 100; trial++) {
        const { columns, direction } = geometries[name](random, count);
        if (norm(direction) === 0) continue;
        // In half of the trials all limits are equal, for ties; in the rest they differ as a wheel's and a rod's do.
        const limits = columns.map(() => (trial % 2 ? 1e-5 : 10 ** random.uniform(-6, -3)));
        const side = (sign: number) =>
          Float64Array.from(limits, (limit) => (random.uniform() < 0.1 ? 0 : sign * limit));
        const problem = {
          torques: Float64Array.from(columns.flat()),
          lower: side(-1),
          upper: side(1),
          direction: Float64Array.from(unit(direction)),
        };
        const commands = new Float64Array(count);
        const expected = general.solve(problem, commands);
        const reach = direct.solve(problem, commands);
        const slack = 1e-9 * Math.max(...limits);
        expect(Math.abs(reach - expected)).toBeLessThan(slack);
        const torque = columns.map((column, j) => scale(column, commands[j])).reduce(add);
        expect(norm(subtract(torque, scale(unit(direction), reach)))).toBeLessThan(slack);
        expect(commands.every((u, j) => u >= problem.lower[j] && u <= problem.upper[j])).toBe(true);
        if (reach > slack) reachable++;
      }
    }
    expect(reachable).toBeGreaterThan(500);
  });
});

describe('the LP law', () => {
  const initial = { wheel_speeds_rpm: [2000, -1500, 1000] };

  it('unloads to the target without losing the pointing', () => {
    const controller = { type: 'lp', h_target_N_m_s: [0, 0, 0.002] };
    const { history, summary } = fly(cubesat({ duration_s: 8000, initial, simulation: { controller } }));
    expect(norm(subtract(vec3At(rowOf(history, 'wheelMomentum', -1)), [0, 0, 0.002]))).toBeLessThan(1e-4);
    expect(summary.settleTime).toBeLessThan(200);
    expect(Math.max(...columnOf(history, 'error').slice(400))).toBeLessThan(1e-4);
  });

  it('unloads in a free gap', () => {
    const { history } = fly(
      cubesat({ duration_s: 8000, initial, goals: [], simulation: { controller: { type: 'lp' } } }),
    );
    const size = (row: number) => norm(vec3At(rowOf(history, 'wheelMomentum', row)));
    expect(size(-1)).toBeLessThan(0.2 * size(0));
  });

  it.each([
    [{ magnetorquers: [] }, {}, /will saturate/],
    [{ wheels: WHEELS.slice(1) }, {}, /leave a free gap/],
    [{ wheels: [] }, {}, /nearly always gives zero.*magnetic_pd or plan/],
    [{ wheels: WHEELS.slice(1) }, { h_target_N_m_s: [1e-3, 0, 0] }, /projected/],
    [{}, { h_target_N_m_s: [1e-3, 0, 0] }, /^$/],
  ])('warns before the run: %#', (spacecraft, gains, expected) => {
    const { warnings } = checkScenario(cubesat({ spacecraft, simulation: { controller: { type: 'lp', ...gains } } }));
    expect(messagesOf(warnings)).toMatch(expected);
  });

  it('says so if HiGHS is chosen but not passed in', () => {
    expect(() => fly(cubesat({ simulation: { controller: { type: 'lp', solver: 'highs' } } }))).toThrow(
      /solver: HiGHS has not been loaded/,
    );
  });
});
