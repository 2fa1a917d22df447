import { expect, test } from 'vitest';
import { Gestures, type Gesture } from '../../../src-renderer/stores/Gestures.ts';

function countSteps(...edits: [gesture: Gesture | null, at: number, of?: string][]): number {
  const gestures = new Gestures();
  return new Set(edits.map(([gesture, at, of = 'first']) => gestures.nameOf(of, gesture, at))).size;
}

test('typing in one field is one step, until it pauses or moves on', () => {
  expect(countSteps(['a', 0], ['a', 900], ['a', 1800])).toBe(1);
  expect(countSteps(['a', 0], ['a', 1100])).toBe(2);
  expect(countSteps(['a', 0], ['b', 10], ['a', 20])).toBe(3);
  expect(countSteps(['a', 0], ['a', 10, 'second'])).toBe(2);
});

test('a drag is one step however long it rests, and an edit with no gesture stands alone', () => {
  const drag = Symbol('drag');
  expect(countSteps([drag, 0], [drag, 60_000])).toBe(1);
  expect(countSteps([null, 0], [null, 1])).toBe(2);
});
