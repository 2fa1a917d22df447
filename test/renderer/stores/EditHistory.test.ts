import { expect, test } from 'vitest';
import { EditHistory } from '../../../src-renderer/stores/EditHistory.ts';

test('keystrokes in one field are one step; a pause or another field starts the next', () => {
  const history = new EditHistory<string>();
  history.record('start', 'duration', 0);
  history.record('9', 'duration', 200);
  history.record('90', 'duration', 5000);
  history.record('900', 'mass', 5100);

  expect(history.undo('heavier')).toBe('900');
  expect(history.undo('900')).toBe('90');
  expect(history.undo('90')).toBe('start');
  expect(history.canUndo).toBe(false);
  expect(history.redo('start')).toBe('90');
});

test('an edit after an undo is a step of its own, and ends redo', () => {
  const history = new EditHistory<string>();
  history.record('a', 'field', 0);
  history.undo('b');
  history.record('a', 'field', 10);

  expect(history.canRedo).toBe(false);
  expect(history.undo('c')).toBe('a');
});

test('whole replacements never merge', () => {
  const history = new EditHistory<string>();
  history.record('a', null, 0);
  history.record('b', null, 1);
  expect(history.undo('c')).toBe('b');
});

test('a drag is one step, however long it rests', () => {
  const history = new EditHistory<string>();
  const drag = Symbol('drag');
  history.record('a', drag, 0);
  history.record('b', drag, 9000);
  history.record('c', Symbol('drag'), 9001);
  expect([history.undo('d'), history.undo('c')]).toEqual(['c', 'a']);
});
