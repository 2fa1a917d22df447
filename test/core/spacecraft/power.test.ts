import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { planScenario } from '../../../src-core/run/planScenario.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { cubesat, FIXTURES, fly, patientHost, RODS, WHEELS } from '../simulation/flying.ts';

it('follows Basilisk’s panels and battery through eclipses and a full charge', () => {
  const reference = JSON.parse(readFileSync(join(FIXTURES, 'reference/power.json'), 'utf8'));
  const { history } = fly({
    ...reference.scenario,
    simulation: { ...reference.scenario.simulation, record_every_s: 120 },
  });
  const gaps = reference.t_s_and_battery_Wh.map(([t, charge]) =>
    Math.abs(history.signals.battery![history.t.indexOf(t)] / 3600 - charge),
  );
  expect(Math.max(...gaps)).toBeLessThan(0.002);
});

const dark = { battery_Wh: 1, base_load_W: 3, min_share: 0.5 };
const goals = [{ type: 'free' }, { type: 'free', from_s: 50.25, power_W: 20 }, { type: 'free', from_s: 120.5 }];

it('adds a goal’s load for exactly as long as the goal holds, in a plan as in a flight', () => {
  const document = cubesat({ spacecraft: { power: dark }, goals });
  const left = 3600 - 3 * 200 - 20 * 70.25;
  for (const { history, summary } of [fly(document), planScenario(parseScenario(document).scenario, patientHost)]) {
    expect(history.signals.battery!.at(-1)).toBeCloseTo(left, 6);
    expect(summary.assessment!.limits.at(-1)).toMatchObject({
      kind: 'battery',
      margin: expect.closeTo(left - 1800, 6),
      met: false,
    });
  }
});

it('does not pass a battery that runs empty, even with no least charge', () => {
  const { summary, history } = fly(cubesat({ spacecraft: { power: { battery_Wh: 0.1, base_load_W: 3 } }, goals: [] }));
  expect(history.signals.battery!.at(-1)).toBe(0);
  expect(summary.assessment!.passed).toBe(false);
});

it('draws what the rods and the wheels state', () => {
  const magnetorquers = RODS.map((rod) => ({ ...rod, power_W: 0.5 }));
  const wheels = WHEELS.map((wheel) => ({ ...wheel, idle_power_W: 0.2, power_W: 2 }));
  const simulation = { controller: { type: 'lp' } };
  const { rodCommand, wheelCommand, drawnPower } = fly(
    cubesat({ spacecraft: { magnetorquers, wheels, power: dark }, simulation }),
  ).history.signals;
  const each = (i: number) => 0.5 * (rodCommand![i] / 0.6) ** 2 + 0.2 + (2 * Math.abs(wheelCommand![i])) / 0.002;
  expect(drawnPower![0]).toBeGreaterThan(3.7);
  expect(drawnPower![0]).toBeCloseTo(3 + each(0) + each(1) + each(2), 9);
});
