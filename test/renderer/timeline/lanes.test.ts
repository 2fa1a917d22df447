import { expect, test } from 'vitest';
import { Instant } from '../../../src-core/time/Instant.ts';
import { blindLanes } from '../../../src-renderer/timeline/lanes.ts';
import { rulerTicks } from '../../../src-renderer/timeline/rulerTicks.ts';

test('a sensor gets a lane only if it is ever blind or failed', () => {
  const sensorBlind = Float64Array.of(0, 1, 0, 1, 0, 0, 0, 2, 0, 2);
  const history = { t: Float64Array.of(0, 10, 20, 30, 40), signals: { sensorBlind } };

  expect(blindLanes(history, ['Gyro', 'Tracker'])).toMatchObject([
    {
      label: 'Tracker',
      spans: [
        { from: 0, to: 20, label: 'Blind' },
        { from: 30, to: 40, label: 'Failed' },
      ],
    },
  ]);
});

test('the ruler stands on round times of the clock, from a day down to a second', () => {
  const start = Instant.parse('2026-03-01T10:20:30Z');
  const ticks = (from: number, to: number) => rulerTicks({ from, to, pixels: 320 }, start);

  expect(ticks(0, 86_400).map(({ label }) => label)).toEqual(['12:00', '18:00', '03-02', '06:00']);
  expect(ticks(0, 86_400)[0].t).toBe(5970);
  expect(ticks(25, 70).map(({ label }) => label)).toEqual(['10:21:00', '10:21:10', '10:21:20', '10:21:30']);
  expect(ticks(30, 31).map(({ label }) => label)).toEqual(['21:00.00', '21:00.20', '21:00.40', '21:00.60', '21:00.80']);
});
