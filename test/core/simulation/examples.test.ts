import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DEGREE } from '../../../src-core/math/units.ts';
import { columnOf, fly, rowOf } from './flying.ts';

const flyExample = (name: string) =>
  fly(JSON.parse(readFileSync(new URL(`../../../resources/examples/${name}.json`, import.meta.url), 'utf8')));

describe('the examples do as they say', () => {
  it.each([
    'feedback',
    'feedback-integral',
    'feedback-known-torque',
    'wheels-voltage',
    'steering',
    'lp-unloading',
    'ground-pass-tracked',
  ])('%s ends on target, with no warning', (name) => {
    const { summary, warnings } = flyExample(name);
    expect(summary.onTarget).toBe(true);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['eclipse-pointing', 'illumination', 0, 0],
    ['tracker-blinded', 'sensorBlind', 1, 1],
  ] as const)(
    '%s passes, through a whole spell in the dark',
    (name, signal, column, dark) => {
      const { summary, history, warnings } = flyExample(name);
      const isDark = columnOf(history, signal, column).map((value) => value === dark);
      expect([isDark[0], isDark.includes(true), isDark.at(-1)]).toEqual([false, true, false]);
      expect(summary.assessment!.passed).toBe(true);
      expect(warnings).toEqual([]);
    },
    60_000,
  );

  it('feedback-disturbed comes to rest off target', () => {
    const { summary } = flyExample('feedback-disturbed');
    expect(summary.finalError).toBeGreaterThan(10 * DEGREE);
    expect(summary.finalRate).toBeLessThan(0.001 * DEGREE);
  });

  it('detumble-bdot ends near twice the orbital rate', () => {
    expect(flyExample('detumble-bdot').summary.finalRate).toBeLessThan(0.2 * DEGREE);
  });

  it('lp-unloading drains the wheels', () => {
    const { history } = flyExample('lp-unloading');
    const [first, last] = [0, -1].map((row) => Math.hypot(...rowOf(history, 'wheelMomentum', row)));
    expect(last).toBeLessThan(first / 5);
  });
});
