import { describe, expect, it } from 'vitest';
import { settingDifferences, type Compared } from '../../../src-core/presentation/plot/settingDifferences.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { scenarioJsonSchema } from '../../../src-core/scenario/scenarioSchema.ts';
import { changed, planRun, scenarioCase, simulationRun } from './runs.ts';

const root = scenarioJsonSchema();
const differences = (...compared: Compared[]) => settingDifferences(compared, root);
const setByHand = (...runs: Compared['run'][]) =>
  differences(...runs.map((run) => ({ run }))).filter((row) => !row.automatic);

const document = scenarioCase('plan/sun-keep-out', { 'planner.preset': 'fast' });
const automatic = planRun(document);

describe('settingDifferences', () => {
  it('finds just the weight that was changed after the automatic passes were written out', () => {
    const { passes } = automatic.result.settings;
    const customised = planRun(
      changed(document, { name: 'Other', 'planner.passes': passes, 'planner.passes[0].cost.angle': 123 }),
    );
    expect(setByHand(automatic, customised)).toMatchObject([
      {
        path: 'planner.passes[0].cost.angle',
        titles: ['Planner', 'Pass 1', 'Cost', 'Angle'],
        values: [expect.any(String), '123'],
      },
    ]);
  });

  it('shows radians as degrees, and takes a default for what is left out', () => {
    const other = planRun(
      changed(document, { 'planner.constraints.wmax': 2 * DEGREE, tolerance_deg: 1, 'simulation.seed': 5 }),
    );
    expect(setByHand(automatic, other)).toMatchObject([
      { path: 'planner.constraints.wmax', unit: '°/s', values: ['3', '2'] },
    ]);
  });

  it('counts a missing wheel once, and adds digits until close values differ', () => {
    const flown = changed(document, { 'simulation.controller': { type: 'none' } });
    const other = changed(flown, {
      'spacecraft.wheels[2]': undefined,
      'orbit.semi_major_axis_km': 6928.138,
      'planner.starts': 2,
    });
    expect(
      setByHand(simulationRun(flown), simulationRun(other)).map(({ titles, values }) => [titles.at(-1), ...values]),
    ).toEqual([
      ['Reaction wheel 3', expect.stringContaining('[0, 0, 1]'), 'none'],
      [expect.stringMatching(/semi-major/i), '6928.137', '6928.138'],
    ]);
  });

  it('leaves a plan out of the settings of simulations', () => {
    const flights = ['none', 'bdot'].map((type) =>
      simulationRun(changed(document, { 'simulation.controller': { type } })),
    );
    expect(setByHand(automatic, ...flights)).toMatchObject([
      {
        titles: ['Simulation', 'Controller'],
        values: [null, expect.stringMatching(/^No/), expect.stringMatching(/B-dot/)],
      },
    ]);
  });

  const quick = (dt: number, angle = 7) => ({
    dt,
    cost: { angle },
    auglag: { max_outer_iters: 1 },
    ilqr: { max_iters: 2 },
  });
  const withPasses = (...passes: object[]) => planRun(changed(document, { 'planner.passes': passes }));

  it.each([0, 1, 2])('shows a pass inserted at %i as one difference, with its values', (place) => {
    const passes = [quick(10), quick(5, 8)];
    expect(setByHand(withPasses(...passes), withPasses(...passes.toSpliced(place, 0, quick(6, 123))))).toMatchObject([
      {
        titles: ['Planner', `Pass ${place + 1}`],
        values: ['none', expect.stringMatching(/Knot spacing 6 s.*Angle 123/)],
      },
    ]);
  });

  it('still finds a change in a pass that an insertion has moved', () => {
    const rows = setByHand(withPasses(quick(5)), withPasses(quick(10, 50), quick(5, 9)));
    expect(rows.map(({ titles, values }) => [titles.at(-1), values[0]])).toEqual([
      ['Pass 1', 'none'],
      ['Angle', '7'],
    ]);
  });

  it('tells a Shortest from a Plan by that alone', () => {
    const custom = changed(document, { 'planner.passes': [quick(10)] });
    expect(setByHand(planRun(custom), planRun(custom, { shortest: true }))).toMatchObject([
      { titles: ['Planned for'], values: ['the whole duration', 'the shortest time'] },
    ]);
  });

  it('sets two passes of one plan side by side', () => {
    const run = planRun(
      changed(document, {
        'planner.passes': [10, 5].map((dt) => ({ dt, auglag: { max_outer_iters: 1 }, ilqr: { max_iters: 2 } })),
      }),
    );
    expect(differences({ run, stage: 1 }, { run, stage: 2 })).toMatchObject([
      { titles: ['This pass', 'Knot spacing'], values: ['10', '5'] },
    ]);
  });
});
