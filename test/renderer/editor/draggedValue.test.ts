import { expect, test } from 'vitest';
import { DEGREE } from '../../../src-core/math/units.ts';
import { draggedValue } from '../../../src-renderer/form/fields/draggedValue.ts';

test('a number moves by one in its third digit per pixel, in the unit that is shown', () => {
  expect(draggedValue({ type: 'number' }, 600, -35)).toBe(565);
  expect(draggedValue({ type: 'number' }, -48.33, 10)).toBe(-47.3);
  expect(draggedValue({ type: 'number', unit: '°' }, 0, 30)).toBe(30);
  expect(draggedValue({ type: 'number', unit: 'rad/s' }, 3 * DEGREE, -50) / DEGREE).toBeCloseTo(2.5, 12);
});

test('a weight moves by decades, and a count stays whole', () => {
  expect(draggedValue({ type: 'number', decades: true }, 2e4, -120)).toBe(200);
  expect(draggedValue({ type: 'integer' }, 8, 25)).toBe(10);
});

test('it stops at the ends of the field’s range', () => {
  expect(draggedValue({ type: 'number', maximum: 1 }, 0.75, 900)).toBe(1);
  expect(draggedValue({ type: 'number', exclusiveMinimum: 0 }, 600, -900)).toBe(1);
  expect(draggedValue({ type: 'number', exclusiveMaximum: 1 }, 0.5, 900)).toBe(0.999);
});
