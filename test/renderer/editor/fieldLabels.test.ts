import { expect, test } from 'vitest';
import { labelledMessage, titlesOf } from '../../../src-renderer/stores/fieldLabels.ts';

const document = {
  spacecraft: { sensors: [{ type: 'gyro' }, { type: 'star_tracker' }, { type: 'gyro', name: 'Spare' }] },
};

test.each([
  [['simulation'], 'shorten step_s to about 0.2 s', 'shorten “Step” to about 0.2 s'],
  [['simulation', 'controller'], 'use mrp_feedback or plan', 'use “MRP feedback” or plan'],
  [[], 'duration_s must cover the log.', '“Duration” must cover the log.'],
  [[], 'the goal “step_s” reads my_orbit and step_s.csv', 'the goal “step_s” reads my_orbit and step_s.csv'],
  [['simulation', 'stepp_s'], 'is unknown; did you mean step_s?', 'is unknown; did you mean step_s?'],
])('at %j, "%s" is shown as "%s"', (path, message, shown) =>
  expect(labelledMessage(document, { path, message })).toBe(shown),
);

test('a sensor goes by its heading in the editor', () => {
  const titles = [1, 2].map((index) => titlesOf(document, ['spacecraft', 'sensors', index]));
  expect(titles).toEqual([
    ['Spacecraft', 'Star tracker 1'],
    ['Spacecraft', 'Spare'],
  ]);
});
