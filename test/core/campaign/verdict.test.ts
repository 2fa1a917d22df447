import { describe, expect, it } from 'vitest';
import eclipse from '../../../resources/examples/eclipse-pointing.json' with { type: 'json' };
import { campaignSummarySchema } from '../../../src-core/campaign/CampaignSummary.ts';
import { campaignVerdict, criterionRows } from '../../../src-core/campaign/campaignVerdict.ts';
import { binTogether } from '../../../src-core/campaign/histogram.ts';
import { memberScenario } from '../../../src-core/campaign/memberScenario.ts';
import { marginTo } from '../../../src-core/campaign/MemberVerdict.ts';
import { compareFinalErrors } from '../../../src-core/campaign/pairing.ts';
import { prepareCampaign, type Campaign } from '../../../src-core/campaign/prepareCampaign.ts';
import { summariseCampaign } from '../../../src-core/campaign/summariseCampaign.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { planOfRun } from '../../../src-core/scenario/PlanToFly.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';
import { campaignCsvLines } from '../../../src-core/writers/campaignCsv.ts';
import { campaignRecord } from '../../../src-core/writers/campaignRecord.ts';
import { changed, planRun, scenarioCase } from '../presentation/runs.ts';
import { campaignOf, flyRuns, HOST, SLEW } from './campaignOf.ts';

const flown = (campaign: Campaign) => summariseCampaign(campaign, flyRuns(campaign));

/** A sphere that coasts about z at the given rates, so every figure is known beforehand. */
function coasting(rates: number[], changes: Record<string, unknown>): Campaign {
  const scenario = changed(SLEW, {
    duration_s: 10,
    'spacecraft.inertia_kg_m2': [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    initial: { rate_deg_s: [0, 0, 0] },
    simulation: { controller: { type: 'none' } },
    ...changes,
  });
  return campaignOf({ table: { columns: ['initial.rate_deg_s[2]'], rows: rates.map((rate) => [rate]) } }, scenario);
}
const HOLD = { from_s: 0, type: 'attitude', attitude: { quaternion_wxyz: [1, 0, 0, 0] } };

describe('a campaign’s verdict', () => {
  const campaign = coasting([0.1, 0.3, 0.6, 2], {
    goals: [{ ...HOLD, name: 'Hold', require: { error_deg: 5, rate_deg_s: 0.2 } }],
    'planner.constraints.wmax': DEGREE,
  });
  const { summary, table } = flown(campaign);

  it('gives the share of each goal, bound and limit, with the least margin and its run', () => {
    expect(campaignRecord(summary)).toMatchObject({
      percent_passed: 25,
      // Wilson's interval for 1 of 4.
      percent_passed_interval: [expect.closeTo(4.56, 2), expect.closeTo(69.94, 2)],
      goals: [
        {
          index: 0,
          name: 'Hold',
          percent_met: 25,
          bounds: [
            { percent_met: 50, least_margin: expect.closeTo(-15, 6), unit: '°', worst_run: 3 },
            { percent_met: 25, least_margin: expect.closeTo(-1.8, 6), unit: '°/s' },
          ],
        },
      ],
      limits: expect.arrayContaining([expect.objectContaining({ name: 'Rate limit', percent_met: 75 })]),
    });
    expect(campaignVerdict(summary)).toMatchObject({
      tone: 'bad',
      text: expect.stringMatching(/^25 % of 4 runs passed.*Hold \(3 runs\)/),
    });
  });

  it('is that of each run flown alone, in whatever order they arrive', () => {
    const alone = [0, 1, 2, 3].map((member) => {
      const { scenario } = parseScenario(memberScenario(campaign.brief, campaign.valuesOf(member)));
      return Number(simulateScenario(scenario, HOST).summary.assessment!.passed);
    });
    expect([...table.verdicts!.passed]).toEqual(alone);
    expect(summariseCampaign(campaign, flyRuns(campaign, [3, 1, 0, 2])).summary).toEqual(summary);
  });

  it('names in the CSV what each run missed', () => {
    const lines = [...campaignCsvLines(table, summary)].join('').trim().split(/\r?\n/);
    expect(lines.map((line) => line.split(',').at(-1)!.replaceAll('"', ''))).toEqual([
      'missed',
      '',
      'Hold',
      'Hold',
      'Hold; Rate limit',
    ]);
  });

  it('lets a detumble say what success is', () => {
    const { summary: detumbled } = flown(
      coasting([0.1, 0.3], { goals: [{ from_s: 0, type: 'free', require: { rate_deg_s: 0.5 } }] }),
    );
    expect(campaignVerdict(detumbled)).toMatchObject({
      tone: 'good',
      text: expect.stringMatching(/^100 % of 2 runs passed/),
    });
  });

  it('counts a run that cannot be flown as meeting nothing', () => {
    const { summary: some } = flown(
      campaignOf({ table: { columns: ['spacecraft.wheels[0].max_torque_N_m'], rows: [[0.01], [-1]] } }),
    );
    expect(some.failed).toBe(1);
    expect(criterionRows(some).filter(({ isAlwaysMet }) => isAlwaysMet)).toEqual([]);
  });

  it('is never good for a campaign that predates it', () => {
    const old = { ...summary, onTarget: 4, verdict: undefined };
    expect(campaignVerdict(old)).toMatchObject({
      tone: 'warning',
      text: expect.stringContaining('predates the verdict'),
    });
    expect(campaignRecord(old).percent_passed).toBeNull();
  });
});

describe('the final error of a chosen body axis', () => {
  const degrees = (...values: number[]) => values.map((value) => expect.closeTo(value, 5));

  it('is measured to where an attitude goal would have it', () => {
    const [a, b] = [
      [1, 2],
      [3, 0.5],
    ].map((rates) => flown(coasting(rates, { goals: [HOLD] })).table);
    const errors = (axis: [number, number, number]) => compareFinalErrors(a, b, { axis });
    expect([...errors([2, 0, 0]).errorsA, ...errors([2, 0, 0]).errorsB]).toEqual(degrees(10, 20, 30, 5));
    expect([...errors([0, 0, 1]).errorsA]).toEqual(degrees(0, 0));
  });

  it('is measured to the target of a pointing goal', () => {
    const goals = [{ from_s: 0, type: 'point', axis: [1, 0, 0], target: { type: 'direction', vector: [0, 1, 0] } }];
    const { table } = flown(coasting([1, 2], { goals }));
    expect([...compareFinalErrors(table, table).errorsA]).toEqual(degrees(80, 70));
    expect([...compareFinalErrors(table, table, { axis: [0, 1, 0] }).errorsA]).toEqual(degrees(10, 20));
  });
});

describe('a campaign with sensors', () => {
  it('gives a required knowledge error its own line, with a margin', () => {
    const goals = [{ ...eclipse.goals[0], require: { after_s: 20, ape_across_deg: 180, ake_across_deg: 180 } }];
    const campaign = campaignOf({ runs: 1 }, { ...eclipse, duration_s: 60, goals });
    const { criteria } = campaign.brief;
    const line = criteria.findIndex(({ demand }) => demand.startsWith('AKE across'));
    expect(criteria.slice(0, line).map(({ kind }) => kind)).toEqual(['goal', 'bound']);
    expect(marginTo(flyRuns(campaign)[0].verdict, line)).toBeGreaterThan(0);
  });

  const sensors = [
    { type: 'gyro', noise_deg_sqrt_s: 0.001 },
    { type: 'star_tracker', axis: [0, 0, 1], cross_noise_arcsec: 10, roll_noise_arcsec: 10 },
  ];
  const scenario = changed(SLEW, { 'spacecraft.sensors': sensors, 'simulation.estimator': { type: 'mekf' } });
  const NOISE = 'spacecraft.sensors[1].cross_noise_arcsec';

  it('gives each run its own noise, and hides a drawn sensor error from the estimator', () => {
    const { brief } = campaignOf({ dispersions: [{ type: 'uniform', path: NOISE, min: 5, max: 20 }] }, scenario);
    expect(brief.columns).toEqual([
      { path: NOISE, truthOnly: true },
      { path: 'simulation.seed', truthOnly: false },
    ]);
  });

  it('gives the pointing budget of its worst run', () => {
    const campaign = campaignOf({ runs: 3 }, scenario);
    const alone = [0, 1, 2].map((member) => {
      const { scenario: own } = parseScenario(memberScenario(campaign.brief, campaign.valuesOf(member)));
      return simulateScenario(own, HOST).summary.assessment!.goals[0].budget!.indices.ape_across!.value;
    });
    expect(new Set(alone).size).toBe(3);
    const { summary } = flown(campaign);
    expect(summary.budget).toMatchObject([{ name: 'Goal 1', temporal: { ape_across: Math.max(...alone) } }]);
    expect(campaignSummarySchema.parse(summary)).toEqual(summary);
  });
});

describe('a campaign of one stored plan', () => {
  const document: JsonObject = scenarioCase('plan/ideal-torquers', {
    'planner.preset': 'fast',
    campaign: { runs: 2, dispersions: [{ type: 'inertia', sigma_percent: 2 }] },
  });
  const { scenario } = parseScenario(document);

  it.each([false, true])('flies that very plan in every run (a Shortest: %s)', (shortest) => {
    const run = planRun(document, { shortest });
    const plan = planOfRun(run);
    const campaign = prepareCampaign(scenario, { plan });
    const [{ values, figures, failure }] = flyRuns(campaign, [1]);
    const alone = simulateScenario(parseScenario(memberScenario(campaign.brief, values)).scenario, HOST, { plan });
    expect([failure, figures[0]]).toEqual([null, alone.summary.finalError]);
    expect(alone.summary.flownPlan).toBeDefined();
    expect(campaign.brief.times.at(-1)).toBeCloseTo(run.summary.duration, 9);
    expect(() => prepareCampaign({ ...scenario, duration_s: 7777 }, { plan })).toThrow(/cannot be flown/);
  });
});

it('ends the last bin of a histogram at the largest value that it holds', () => {
  const { edges, counts, overflows } = binTogether([Float64Array.of(0.05, 180)], 0.1);
  expect([edges.slice(-2), counts[0].at(-1), overflows]).toEqual([[39.9, 180], 1, true]);
});
