import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatProblem } from '../../../src-core/input/InputError.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';
import { judgeHistory } from '../../../src-core/scenario/judgeHistory.ts';
import { prepareCampaign } from '../../../src-core/campaign/prepareCampaign.ts';
import { planScenario } from '../../../src-core/run/planScenario.ts';
import { planVerdict } from '../../../src-core/run/verdictOf.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { listEvents } from '../../../src-core/scenario/listEvents.ts';
import { scheduleScenario } from '../../../src-core/scenario/scheduleScenario.ts';
import { withSchedule } from '../../../src-core/schedule/Schedule.ts';
import { Scheduler } from '../../../src-core/schedule/Scheduler.ts';
import { storedScheduleSchema } from '../../../src-core/schedule/storedScheduleSchema.ts';
import { cubesat, patientHost } from '../simulation/flying.ts';

const dateOf = (seconds: number) => new Date(Date.UTC(2026, 2, 1) + 1000 * seconds).toISOString();
const aim = (vector: number[], more = {}) => ({
  type: 'point',
  axis: 'camera',
  target: { type: 'direction', vector },
  ...more,
});
const between = (from: number, until: number, more = {}) => ({
  window: { type: 'time', from: dateOf(from), until: dateOf(until) },
  duration_s: 30,
  goal: aim([1, 0, 0]),
  ...more,
});
const scenarioOf = (activities: object[], more = {}) =>
  parseScenario(cubesat({ duration_s: 1200, goals: [aim([0, 0, 1])], activities, ...more })).scenario;
const scheduleOf = (activities: object[], more = {}) => scheduleScenario(scenarioOf(activities, more)).schedule;

describe('the choice', () => {
  it('has the value of the best of all orders, on small problems', () => {
    const [first, second] = scheduleOf([between(200, 900), between(200, 900)]).placed;
    const gap = second.from - first.to;
    const random = new Random('orders');
    for (let trial = 0; trial < 25; trial++) {
      const jobs = Array.from({ length: 8 }, () => {
        const [from, length, slack, value] = [250, 70, 60, 9].map((most) => 1 + Math.floor(most * random.uniform()));
        return { from: 200 + from, until: 200 + from + length + slack, length, value };
      });
      const best = (free: number, left: typeof jobs): number =>
        Math.max(
          0,
          ...left.map((job) => {
            const end = Math.max(free, job.from) + job.length;
            return end > job.until
              ? 0
              : job.value +
                  best(
                    end + gap,
                    left.filter((other) => other !== job),
                  );
          }),
        );
      const activities = jobs.map(({ from, until, length, value }) =>
        between(from, until, { duration_s: length, value }),
      );
      expect(scheduleOf(activities).value).toBe(best(0, jobs));
    }
  });

  it('saves an activity for a later window if that makes room for another', () => {
    const inEclipse = { name: 'Stars', value: 5, window: { type: 'eclipse' }, goal: aim([1, 0, 0]) };
    const { placed } = scheduleOf([inEclipse, between(5000, 6500, { name: 'Once' })], { duration_s: 14_000 });
    const { eclipses } = listEvents(scenarioOf([], { duration_s: 14_000 }));
    expect(placed.map(({ name }) => name).sort()).toEqual(['Once', 'Stars']);
    const stars = placed.find(({ name }) => name === 'Stars')!;
    expect(eclipses.some(({ umbra }) => umbra && Math.floor(umbra.until_s) === stars.to)).toBe(true);
  });

  it('does an activity once in a window, and says so', () => {
    const { placed, leftOut } = scheduleOf([between(200, 900, { count: 3 })]);
    expect(placed).toHaveLength(1);
    expect(leftOut).toMatchObject([{ times: 1, cause: 'no_window', reason: expect.stringContaining('only 1 window') }]);
  });

  it('puts a fixed start ahead of a larger value, and warns of one that cannot be', () => {
    const { schedule, warnings } = scheduleScenario(
      scenarioOf([
        between(200, 400, { start_s: [300] }),
        between(290, 340, { value: 9 }),
        between(600, 700, { start_s: [690] }),
      ]),
    );
    expect(schedule.placed).toMatchObject([
      { activity: 0, from: 300, pinned: true },
      { activity: 2, pinned: false },
    ]);
    expect(warnings.map(formatProblem)).toEqual([
      expect.stringMatching(/^activities\[2\]\.start_s\[0\]: .* does not start at 690 s/),
    ]);
  });

  it('keeps clear of the scenario’s own required windows', () => {
    const goals = [
      aim([0, 0, 1]),
      aim([0, 1, 0], { from_s: 300, require: { error_deg: 1 } }),
      aim([0, 0, 1], { from_s: 500 }),
    ];
    const { summary } = planScenario(scenarioOf([between(280, 800), between(320, 480)], { goals }), patientHost);
    expect(summary.schedule!.placed[0].from).toBeGreaterThan(510);
    expect(summary.schedule!.leftOut).toMatchObject([{ activity: 1, cause: 'no_time' }]);
    expect(summary.assessment!.passed).toBe(true);
  });
});

describe('an activity that is left out', () => {
  const cones = [{ type: 'keep_out', axis: 'camera', target: { type: 'sun' }, half_angle_deg: 30 }];
  const hungry = { goal: aim([1, 0, 0], { power_W: 100 }) };
  const overhead = {
    type: 'point',
    axis: 'camera',
    target: { type: 'ground', latitude_deg: 11.5, longitude_deg: -154.5 },
  };

  it.each([
    ['no_window', /longest window lasts 20 s, and it needs 30 s/, [between(300, 320)], {}],
    ['conflict', /lost to Rome/, [between(300, 340), between(300, 340, { name: 'Rome', value: 2 })], {}],
    ['no_time', /no time to turn/, [between(0, 31)], {}],
    ['cone', /keep-out cone of camera about the Sun/, [between(300, 400)], { planner: { constraints: { cones } } }],
    ['rate', /moves at/, [between(180, 220, { goal: overhead })], { planner: { constraints: { wmax: 0.005 } } }],
    [
      'battery',
      /battery/,
      [between(300, 400, hungry), between(700, 800, { ...hungry, value: 2 })],
      { spacecraft: { power: { battery_Wh: 2, min_share: 0.5 } } },
    ],
  ])('has its cause: %s', (cause, reason, activities, more) => {
    expect(scheduleOf(activities, more).leftOut).toMatchObject([
      { activity: 0, cause, reason: expect.stringMatching(reason) },
    ]);
  });
});

describe('the goals that are written', () => {
  const activities = [
    between(300, 330, { name: 'A', goal: aim([1, 0, 0], { require: { error_deg: 0.2 } }) }),
    between(360, 390, { name: 'B' }),
  ];

  it('leave a short gap free, and require the tolerance where no error is given', () => {
    expect(scheduleOf(activities).goals).toMatchObject([
      { from_s: 0, type: 'point' },
      { from_s: 300, name: 'A', require: { error_deg: 0.2 } },
      { from_s: 330, type: 'free' },
      { from_s: 360, name: 'B', require: { error_deg: 1 } },
      { from_s: 390, type: 'point' },
    ]);
  });

  it('are repaired by more time, then by leaving out what still fails', () => {
    const scenario = scenarioOf([between(300, 330), between(330, 900, { name: 'Hard', goal: aim([0, 1, 0]) })]);
    const { assessment, schedule } = planScenario(scenario, patientHost).summary;
    const failing = (goal: number) => {
      const fault = { kind: 'over_bound', text: 'it is missed', time: 0 } as const;
      return { ...assessment!, goals: [{ ...assessment!.goals[0], index: goal, fault }] };
    };
    const scheduler = new Scheduler(buildMission(scenario), scenario.goals, scenario.activities!, scenario.planner);
    expect(scheduler.repair(failing(schedule!.placed[1].goal))).toBe(true);
    expect(scheduler.schedule().placed[1].from).toBeGreaterThan(schedule!.placed[1].from);
    expect(scheduler.repair(failing(scheduler.schedule().placed[1].goal))).toBe(true);
    expect(scheduler.schedule().leftOut).toMatchObject([{ name: 'Hard', cause: 'planner' }]);
    expect(scheduler.repair(assessment!)).toBe(false);
  });

  it('pass, once planned, although the estimate of a turn was wrong', () => {
    const wheels = cubesat().spacecraft.wheels.map((wheel) => ({ ...wheel, fails_at_s: 500 }));
    const scenario = scenarioOf(
      [between(300, 330), between(600, 640, { goal: aim([-1, 0, 0], { require: { error_deg: 0.1 } }) })],
      { spacecraft: { wheels }, goals: [] },
    );
    const { assessment, schedule } = planScenario(scenario, patientHost).summary;
    expect(assessment!.goals.filter(({ requirementMet }) => requirementMet === false)).toEqual([]);
    expect(schedule!.placed.length + schedule!.leftOut.length).toBe(2);
  });
});

it('puts every activity of the example day into its window, near the highest elevation where it is alone', () => {
  const document = JSON.parse(
    readFileSync(new URL('../../../resources/examples/day-of-imaging.json', import.meta.url), 'utf8'),
  );
  const { scenario } = parseScenario(document);
  const { schedule } = scheduleScenario(scenario);
  const { windows } = listEvents(scenario);
  const windowOf = ({ name, from, to }) =>
    windows.find((each) => each.name === name && each.from_s <= from && to <= each.until_s);
  expect(schedule.placed.length).toBeGreaterThan(20);
  expect(schedule.placed.filter((placement) => !windowOf(placement))).toEqual([]);
  const alone = schedule.placed.find(({ name }) => name === 'Denver')!;
  expect(Math.abs((alone.from + alone.to) / 2 - windowOf(alone)!.highest_at_s!)).toBeLessThan(1);
  expect(checkScenario(withSchedule(document, { schedule })).errors).toEqual([]);
});

it.each([
  [{ window: { type: 'access' } }, /^activities\[0\]\.window\.type: .*ground site/],
  [between(400, 300), /^activities\[0\]\.window\.until: must be later/],
  [{ goal: aim([1, 0, 0], { axis: 'lens' }) }, /^activities\[0\]\.goal\.axis: /],
  [{ start_s: [300, 350] }, /^activities\[0\]\.start_s: has 2 times/],
])('refuses %j', (change, message) => {
  const { errors } = checkScenario(cubesat({ activities: [between(300, 400, change)] }));
  expect(errors.map(formatProblem)).toEqual([expect.stringMatching(message)]);
});

it('refuses to find the shortest time of a day of activities', () => {
  expect(() => planScenario(scenarioOf([between(300, 400)]), patientHost, { shortest: true })).toThrow(
    /^activities: cannot be used with Shortest/,
  );
});

it('keeps an initial state that was given on a first goal which the schedule replaces', () => {
  const goals = [{ type: 'point', axis: 'camera', target: { type: 'nadir' } }];
  const scenario = scenarioOf([between(0, 200)], {
    goals,
    initial: { frame: 'goal', wheel_speeds_rpm: [100, 200, 300] },
  });
  const schedule = storedScheduleSchema.parse(scheduleScenario(scenario).schedule);
  const scheduled = parseScenario(withSchedule(scenario, { schedule })).scenario;
  expect(scheduled.goals[0].type).toBe('free');
  const wanted = [...buildMission(scenario).initialState].map((value) => expect.closeTo(value, 12));
  expect([...buildMission(scheduled).initialState]).toEqual(wanted);
});

it('gives no tick to a day on which no activity could be scheduled', () => {
  const { summary } = planScenario(scenarioOf([between(300, 320)]), patientHost);
  expect(planVerdict(summary)).toEqual({
    tone: 'warning',
    text: expect.stringMatching(/^no activity could be scheduled/),
  });
  expect(summary.assessment.passed).toBe(false);
  const scenario = scenarioOf([between(300, 320)]);
  const flight = simulateScenario(scenario, patientHost);
  expect(flight.summary.assessment).toMatchObject({ passed: false, idle: true });
  expect(judgeHistory(scenario, flight.history)).toMatchObject({ passed: false, idle: true });
  expect(() => prepareCampaign(scenario)).toThrow(/activities: none of them can be scheduled/);
});
