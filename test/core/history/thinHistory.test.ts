import { expect, test } from 'vitest';
import { thinHistory } from '../../../src-core/history/thinHistory.ts';

const t = Float64Array.from({ length: 100_000 }, (_, row) => row / 10);
const error = t.map((time, row) => (row === 12_345 ? 3 : row === 54_321 ? 2 : 1 + Math.sin(time / 500) / 2));
const wheelCommand = Float64Array.from({ length: 2 * t.length }, (_, i) => (i === 2 * 777 + 1 ? -5 : i >> 1));
const history = { t, signals: { error, wheelCommand } };

test('a long history keeps whole rows, its ends, every spike of the error and the peaks of other signals', () => {
  const thin = thinHistory(history, 1000);
  const rows = [...thin.t].map((time) => Math.round(10 * time));
  expect(rows.length).toBeLessThan(1020);
  expect(rows).toEqual(expect.arrayContaining([0, 777, 12_345, 54_321, 99_999]));
  expect([...thin.signals.error!]).toEqual(rows.map((row) => error[row]));
  expect([...thin.signals.wheelCommand!]).toEqual(rows.flatMap((row) => [...wheelCommand.slice(2 * row, 2 * row + 2)]));
});

test('a span that is short enough comes with all its rows', () => {
  const within = (times: Float64Array) => times.filter((time) => time >= 100 && time <= 150);
  expect(within(thinHistory(history, 1000, [100, 150]).t)).toEqual(within(t));
});

test('a short history is left as it is', () => {
  expect(thinHistory(history, t.length)).toBe(history);
});
