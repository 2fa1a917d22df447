import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import type { Schedule } from '../../../src-core/schedule/Schedule.ts';
import { listExamples } from '../../../src-main/examples.ts';
import { ACTIVITY_KINDS, withNewActivity } from '../../../src-renderer/editor/activities/activityEdits.ts';
import { askedPath } from '../../../src-renderer/stores/scheduleOf.ts';
import { courseOf } from '../../../src-renderer/welcome/course.ts';

const slew = JSON.parse(
  readFileSync(new URL('../../fixtures/cases/plan/one-wheel-slew.json', import.meta.url), 'utf8'),
);

test.each(Object.keys(ACTIVITY_KINDS))('a new activity, %s, has no error', (kind) => {
  const { scenario, errors } = checkScenario(withNewActivity(slew, kind));
  expect([errors, scenario?.activities?.length]).toEqual([[], 1]);
});

test('a field of a scheduled goal leads to its activity', () => {
  const schedule = { placed: [{ activity: 7, goal: 2 }] } as unknown as Schedule;
  const paths = [['goals', 2, 'require', 'error_deg'], ['goals', 2, 'from_s'], ['goals', 3], ['planner']];

  expect(paths.map((path) => askedPath(path, schedule))).toEqual([
    ['activities', 7, 'goal', 'require', 'error_deg'],
    ['activities', 7],
    ['goals'],
    ['planner'],
  ]);
});

test('the course holds every example once, and goes from a slew to a campaign', () => {
  const examples = listExamples();
  const steps = courseOf(examples);

  expect(steps.flatMap(({ first, more }) => [...first, ...more].map(({ id }) => id)).sort()).toEqual(
    examples.map(({ id }) => id).sort(),
  );
  expect(steps.map(({ first }) => first[0].id)).toEqual([
    'one-wheel-slew',
    'day-of-imaging',
    'ground-pass-tracked',
    'campaign-3u-planner',
  ]);
});
