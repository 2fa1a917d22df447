import { describe, expect, it } from 'vitest';
import { fromAxisAngle } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { importedTrace } from '../../../src-renderer/compare/importedTrace.ts';
import { scenarioCase } from '../../core/presentation/runs.ts';

/** A yaw of 1°/s from −60°, in a scenario that starts at 14:46:00 with a goal at +60°. */
function yawing(epoch: string, ...segments: number[][]) {
  const rowsAt = (times: number[]) => times.map((t) => [t, ...fromAxisAngle([0, 0, 1], (t - 60) * DEGREE)]);
  const history = { epoch, segments: segments.map((times) => ({ rows: rowsAt(times) })) };
  return importedTrace(scenarioCase('plan/sun-keep-out', { 'attitude_histories.flown': history }), 'flown');
}

describe('importedTrace', () => {
  it('is on the scenario’s clock and judged by its goal', () => {
    const { history, outcome } = yawing('2026-03-20T14:45:50Z', [0, 20, 40, 60, 80, 100]);
    expect([history.t[0], history.t.at(-1)]).toEqual([0, expect.closeTo(90, 6)]);
    expect(history.signals.error![0] / DEGREE).toBeCloseTo(110, 2);
    expect(outcome.finalError! / DEGREE).toBeCloseTo(20, 5);
    expect(outcome.peakRate! / DEGREE).toBeCloseTo(1, 2);
    expect(outcome.effort).toBeUndefined();
  });

  it('gets the one verdict, which a broken cone or a gap denies', () => {
    const start = '2026-03-20T14:46:00Z';
    expect(yawing(start, [0, 60, 120, 180]).verdict).toMatchObject({
      tone: 'bad',
      text: expect.stringContaining('keep-out cone'),
    });
    const holding = (...segments: number[][]) => {
      const rowsAt = (times: number[]) => times.map((t) => [t, ...fromAxisAngle([0, 0, 1], 60 * DEGREE)]);
      const history = { epoch: start, segments: segments.map((times) => ({ rows: rowsAt(times) })) };
      return importedTrace(scenarioCase('plan/sun-keep-out', { 'attitude_histories.flown': history }), 'flown').verdict
        .tone;
    };
    expect([holding([0, 90, 180]), holding([0, 50], [100, 180])]).toEqual(['good', 'warning']);
  });

  it('leaves a gap between segments', () => {
    const { t, signals } = yawing('2026-03-20T14:46:00Z', [0, 10, 20], [50, 60, 70]).history;
    const missing = t.filter((_, row) => Number.isNaN(signals.error![row]));
    expect([Math.round(missing[0]), Math.round(missing.at(-1)!)]).toEqual([20, 50]);
  });

  it('says so if it is of another time', () => {
    expect(() => yawing('2025-01-01T00:00:00Z', [0, 10])).toThrow(/It runs from 2025-01-01.*needed from 2026-03-20/);
  });
});
