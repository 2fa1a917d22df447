import { describe, expect, it } from 'vitest';
import type { History } from '../../../src-core/history/History.ts';
import { formatProblem } from '../../../src-core/input/InputError.ts';
import { fromAxisAngle } from '../../../src-core/math/quaternion.ts';
import { DEGREE, RPM } from '../../../src-core/math/units.ts';
import { missesRequirement } from '../../../src-core/requirements/Assessment.ts';
import { assessmentRecord } from '../../../src-core/requirements/assessmentRecord.ts';
import { assessmentRows } from '../../../src-core/requirements/describeAssessment.ts';
import { assessmentVerdict, flightVerdict } from '../../../src-core/run/verdictOf.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { judgeHistory } from '../../../src-core/scenario/judgeHistory.ts';
import { cubesat, fly } from '../simulation/flying.ts';

/** A turn about z through `angle(t)` degrees, with the wheels at `rpm(t)`. */
function turning(
  angle: (t: number) => number,
  { from = 0, to = 100, step = 1, rpm = (t: number) => 1000 + 0 * t } = {},
) {
  const t = Float64Array.from({ length: (to - from) / step + 1 }, (_, i) => from + i * step);
  const rows = (row: (time: number) => readonly number[]) => Float64Array.from([...t].flatMap(row));
  const signals = {
    attitude: rows((time) => fromAxisAngle([0, 0, 1], angle(time) * DEGREE)),
    rate: rows((time) => [0, 0, ((angle(time + 1e-4) - angle(time - 1e-4)) / 2e-4) * DEGREE]),
    wheelMomentum: rows((time) => [rpm(time), 1000, 1000].map((speed) => speed * RPM * 2.4e-5)),
  };
  return { t, signals } as History;
}

const at = (degrees: number, more = {}) => ({
  type: 'attitude',
  attitude: { axis: [0, 0, 1], angle_deg: degrees },
  ...more,
});
const scenarioOf = (goals: object[], more = {}) => cubesat({ duration_s: 100, goals, ...more });

/** Whatever is judged, the answer, its tone and the table must agree. */
function judge(history: History, goals: object[], more = {}, options = {}) {
  const assessment = judgeHistory(parseScenario(scenarioOf(goals, more)).scenario, history, options);
  expect(assessmentVerdict(assessment).tone === 'good').toBe(assessment.passed);
  if (assessment.complete) expect(assessmentRows(assessment).every(({ met }) => met)).toBe(assessment.passed);
  return assessment;
}

describe('a required error', () => {
  const approach = turning((t) => 10 - t / 10);

  it.each([
    [80.3, true],
    [79.7, false],
  ])('is judged from the very instant that its window opens, %f s', (after_s, met) => {
    const assessment = judge(approach, [at(0, { require: { error_deg: 2, after_s } })]);
    expect(assessment.goals[0].worstError! / DEGREE).toBeCloseTo(10 - after_s / 10, 6);
    expect([assessment.passed, missesRequirement(assessment)]).toEqual([met, !met]);
  });

  it('is judged until the very instant that its goal ends', () => {
    const goals = (from_s: number) => [at(0, { require: { error_deg: 5 } }), { type: 'free', from_s }];
    expect(
      judge(
        turning((t) => t / 10),
        goals(49.6),
      ).goals[0].met,
    ).toBe(true);
    expect(
      judge(
        turning((t) => t / 10),
        goals(50.4),
      ).goals[0].met,
    ).toBe(false);
  });

  it('is judged between the rows', () => {
    const swinging = turning((t) => Math.sin((Math.PI * t) / 20), { step: 20 });
    expect(judge(swinging, [at(0, { require: { error_deg: 0.5 } })]).passed).toBe(false);
  });

  it('is not passed by a history with a row of no numbers, which hides no miss either', () => {
    const holed = turning((t) => (t < 20 ? 5 : 0), { step: 10 });
    holed.signals.attitude![4 * 5] = NaN;
    expect(judge(holed, [at(0, { require: { error_deg: 1 } })]).goals[0].met).toBe(false);
    expect(judge(holed, [at(0, { require: { error_deg: 90 } })])).toMatchObject({ passed: false, complete: false });
  });

  it('is not met by a history that leaves out part of its window', () => {
    for (const part of [{ from: 10 }, { to: 90 }]) {
      const { passed, goals } = judge(
        turning(() => 0, part),
        [at(0, { require: { error_deg: 1 } })],
      );
      expect([passed, goals[0].fault?.kind]).toEqual([false, 'not_covered']);
    }
  });
});

it('leaves a free roll out of the rate error, but not out of the body rate', () => {
  const rolling = turning((t) => t);
  const aim = (require: object) => [
    { type: 'point', axis: 'camera', target: { type: 'direction', vector: [0, 0, 1] }, require },
  ];
  expect(judge(rolling, aim({ rate_error_deg_s: 0.01 })).passed).toBe(true);
  expect(judge(rolling, aim({ rate_deg_s: 0.9 })).passed).toBe(false);
  expect(judge(rolling, [at(0, { require: { error_deg: 170, rate_error_deg_s: 0.9 } })]).passed).toBe(false);
});

describe('a goal with no required error', () => {
  const passing = (rate: number) => turning((t) => rate * (t - 25));
  const thenFree = [at(0), { type: 'free', from_s: 50 }];

  it('must be held for a tenth of its span', () => {
    expect(judge(passing(0.3), thenFree).goals[0]).toMatchObject({ met: true, reachedAt: 22, leftAt: 28 });
    const brief = judge(passing(0.5), thenFree);
    expect([brief.passed, missesRequirement(brief)]).toEqual([false, false]);
  });

  it('must be held to the end if it is the last', () => {
    expect(judge(passing(0.05), [at(0)]).goals[0].fault?.text).toMatch(
      /^it is left at 4\d(\.5)? s, and ends 3.75° off$/,
    );
    expect(
      judge(
        turning((t) => 50 - t / 2),
        [at(0)],
      ).passed,
    ).toBe(false);
  });

  it('need only be reached by a Shortest', () => {
    expect(
      judge(
        turning((t) => 20 - t / 2, { to: 40 }),
        [at(0), at(90, { from_s: 60 })],
        {},
        { shortest: true },
      ).passed,
    ).toBe(true);
  });

  it('must still be reached if only its rate is required', () => {
    expect(
      judge(
        turning(() => 30),
        [at(0, { require: { rate_deg_s: 1 } })],
      ).goals[0],
    ).toMatchObject({ met: false, requirementMet: true });
  });

  it.each([[[{ type: 'free' }]], [[]]])('must not spin up if it is free to the end: %j', (goals) => {
    expect(
      judge(
        turning((t) => (t * t) / 100),
        goals,
      ).passed,
    ).toBe(false);
    expect(
      judge(
        turning((t) => (100 - t) ** 2 / 100),
        goals,
      ).passed,
    ).toBe(true);
  });
});

it('does not count a ground goal while its site is under the horizon', () => {
  const target = { type: 'ground', latitude_deg: 0, longitude_deg: 20 };
  const { summary } = fly(
    cubesat({
      goals: [{ type: 'point', axis: 'camera', target }],
      simulation: { controller: { type: 'mrp_feedback' } },
    }),
  );
  expect(summary.onTarget).toBe(true);
  expect(flightVerdict(summary)).toEqual({
    tone: 'warning',
    text: expect.stringContaining('its site is under the horizon'),
  });
});

describe('a limit', () => {
  const limited = (constraints: object) => ({ planner: { constraints } });
  const cone = {
    type: 'keep_out',
    axis: [1, 0, 0],
    target: { type: 'direction', vector: [0, 1, 0] },
    half_angle_deg: 20,
  };

  it('has its least margin, and the time of it, in its own unit', () => {
    const assessment = judge(
      turning((t) => (t * t) / 100),
      [],
      limited({ wmax: 1.5 * DEGREE, cones: [cone] }),
    );
    const limits = assessmentRecord(assessment).limits as object[];
    expect(limits).toContainEqual(
      expect.objectContaining({ kind: 'rate', unit: '°/s', margin: expect.closeTo(-0.5, 5), time_s: 100, met: false }),
    );
    expect(limits).toContainEqual(
      expect.objectContaining({ kind: 'cone', margin: expect.closeTo(-20, 0), time_s: 95, met: false }),
    );
  });

  it('allows a narrow cone no more than a wide one', () => {
    const narrow = { ...cone, type: 'keep_in', half_angle_deg: 1 };
    expect(
      judge(
        turning(() => 91.05),
        [],
        limited({ cones: [narrow] }),
      ).passed,
    ).toBe(true);
    expect(
      judge(
        turning(() => 91.2),
        [],
        limited({ cones: [narrow] }),
      ).passed,
    ).toBe(false);
  });

  it('of a goal holds only while that goal does', () => {
    const goals = (from_s: number) => [
      { type: 'free', cones: [cone] },
      { type: 'free', from_s },
    ];
    expect(
      judge(
        turning((t) => t),
        goals(69),
      ).passed,
    ).toBe(true);
    expect(
      judge(
        turning((t) => t),
        goals(71),
      ).passed,
    ).toBe(false);
  });

  it('on the wheels’ speed holds only in required windows, and reversals are counted', () => {
    const reversing = turning(() => 0, { rpm: (t) => 20 * (t - 25) });
    const from = (after_s: number) =>
      judge(reversing, [at(0, { require: { error_deg: 1, after_s } })], limited({ min_wheel_rpm: 300 }));
    expect(from(41)).toMatchObject({ passed: true, zeroCrossings: [1, 0, 0] });
    expect(from(39).passed).toBe(false);
  });

  it('on the rate binds a feedback law only if the user set it', () => {
    const spinning = turning((t) => 25 * t, { step: 0.5 });
    expect(judge(spinning, []).passed).toBe(true);
    expect(judge(spinning, [], {}, { subject: 'tracked' }).passed).toBe(false);
  });

  it('on the wheels is not called met if they were not recorded', () => {
    const { t, signals } = turning(() => 0);
    const assessment = judge({ t, signals: { attitude: signals.attitude } }, [at(0)]);
    expect(assessment.limits).toEqual([]);
    expect(assessmentVerdict(assessment).text).toContain('the wheel speeds are not known');
  });
});

it('opens with the count of requirements', () => {
  const goals = [0, 0, 5].map((angle, i) =>
    at(angle, { name: `Star ${i + 1}`, from_s: 30 * i, require: { error_deg: 1 } }),
  );
  expect(
    assessmentVerdict(
      judge(
        turning(() => 0),
        goals,
      ),
    ),
  ).toEqual({
    tone: 'bad',
    text: expect.stringMatching(
      /^2 of 3 requirements met: for Star 3, its pointing error reaches 5° at .* · within limits$/,
    ),
  });
});

it('gives no tick to a run that was stored without a verdict', () => {
  const { summary } = fly(cubesat({ simulation: { controller: { type: 'mrp_feedback' } } }));
  expect(flightVerdict(summary).tone).toBe('good');
  expect(flightVerdict({ ...summary, assessment: undefined })).toMatchObject({
    tone: 'warning',
    text: expect.stringMatching(/^predates/),
  });
});

it.each([
  [at(0, { require: { error_deg: 1, after_s: 100 } }), /^goals\[0\]\.require\.after_s: leaves a window of no length/],
  [at(0, { from_s: 100, require: { error_deg: 1 } }), /^goals\[0\]\.require: has a window of no length/],
  [{ type: 'free', require: { error_deg: 1 } }, /^goals\[0\]\.require\.error_deg: cannot apply to a free goal/],
  [at(0, { require: { after_s: 5 } }), /^goals\[0\]\.require: requires nothing/],
  [at(0, { require: { error_deg: 0 } }), /^goals\[0\]\.require\.error_deg: /],
  [
    at(0, { cones: [{ type: 'keep_out', axis: 'lens', target: { type: 'sun' }, half_angle_deg: 5 }] }),
    /^goals\[0\]\.cones\[0\]\.axis: /,
  ],
])('refuses a requirement that makes no sense: %j', (goal, message) => {
  expect(checkScenario(scenarioOf([goal])).errors.map(formatProblem)).toEqual([expect.stringMatching(message)]);
});
