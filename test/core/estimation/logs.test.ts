import { describe, expect, it } from 'vitest';
import { estimationVerdict } from '../../../src-core/estimation/describeEstimation.ts';
import type { History } from '../../../src-core/history/History.ts';
import { fromAxisAngle, multiply, quaternionAt, rotationAngle } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { readSensorLog } from '../../../src-core/readers/readSensorLog.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { estimateScenario } from '../../../src-core/scenario/estimateScenario.ts';
import { historyCsv } from '../../../src-core/writers/historyCsv.ts';
import { fly, largestGap, messagesOf, patientHost } from '../simulation/flying.ts';
import { COARSE, FINE, NO_GYRO, sensing } from './suites.ts';

type Row = Record<string, string>;

function logged(sensors: object[], choices: Parameters<typeof sensing>[1] = {}) {
  const document = sensing(sensors, {
    duration_s: 400,
    simulation: { controller: { type: 'excitation' } },
    ...choices,
  });
  const { history } = fly(document);
  const [names, ...lines] = historyCsv(history)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const rows = lines.map((cells): Row => Object.fromEntries(names.map((name, i) => [name, cells[i]])));
  // The estimator must owe nothing to the true initial state.
  const { scenario } = parseScenario({ ...document, initial: {} });
  const estimate = (edit: (rows: Row[]) => Row[] = (same) => same) => {
    const edited = edit(rows.map((row) => ({ ...row })));
    const text = [Object.keys(edited[0]), ...edited.map(Object.values)].map((cells) => cells.join(',')).join('\n');
    const { log, warnings } = readSensorLog(text, scenario);
    const result = estimateScenario(scenario, log, patientHost);
    return { ...result, warnings: [...warnings, ...result.warnings] };
  };
  const worstError = ({ t, signals }: History, from: number) =>
    Math.max(
      ...Array.from(t, (time, row) =>
        time < from
          ? 0
          : rotationAngle(quaternionAt(signals.attitude!, 4 * row), quaternionAt(history.signals.attitude!, 4 * time)),
      ),
    );
  return { history, scenario, estimate, worstError };
}

const coarse = logged(COARSE);
const each = (change: (row: Row, t: number) => void) => (rows: Row[]) => (rows.forEach(change), rows);
const scaled = (columns: RegExp, factor: number) =>
  each((row) =>
    Object.keys(row).forEach((name) => columns.test(name) && (row[name] = String(factor * Number(row[name])))),
  );

describe('a flight’s CSV is a log', () => {
  it.each([
    ['coarse', coarse],
    ['no gyro', logged(NO_GYRO)],
    ['tracker', logged(FINE)],
  ])('that gives the flight’s own estimate again: %s', (_, { history, estimate }) => {
    const { history: again, summary, warnings } = estimate();
    expect(largestGap(again.signals.attitude!, history.signals.estimatedAttitude!)).toBeLessThan(1e-9);
    expect(warnings).toEqual([]);
    expect(estimationVerdict(summary).tone).toBe('good');
  });

  it('and so is the result, in which each row rests only on the rows up to it', () => {
    const whole = coarse.estimate();
    expect(estimateScenario(coarse.scenario, whole.history, patientHost)).toEqual(whole);
    expect(coarse.estimate((rows) => rows.slice(0, 100)).history.signals.attitude).toEqual(
      whole.history.signals.attitude!.slice(0, 400),
    );
  });
});

describe('a fault in a log is survived and named', () => {
  it.each<[RegExp, (rows: Row[]) => Row[]]>([
    [/magnetometer1\) has 1 outlier, at 250 s/, each((row, t) => t === 250 && (row.magnetometer1_y_T = '1e-4'))],
    [/gyro1\) has 1 outlier, at 250 s/, each((row, t) => t === 250 && (row.gyro1_x_rad_s = '0.5'))],
    [
      /sun_cell2\) has 2 outliers, the first at 220 s/,
      each((row, t) => (t === 220 || t === 300) && (row.sun_cell2 = '2')),
    ],
    [/gap with no readings at all from 219 s to 260 s/, (rows) => rows.filter((_, t) => t < 220 || t >= 260)],
    [
      /gyro1\) has a gap: it gives no readings from 219 s to 280 s/,
      each((row, t) => t >= 220 && t < 280 && (row.gyro1_x_rad_s = row.gyro1_y_rad_s = row.gyro1_z_rad_s = '')),
    ],
    [
      /gyro1\) is stuck/,
      each((row, t) => t >= 220 && (row.gyro1_x_rad_s = row.gyro1_y_rad_s = row.gyro1_z_rad_s = '0')),
    ],
    [
      /magnetometer1\) is stuck/,
      each((row, t) => t >= 220 && (row.magnetometer1_x_T = row.magnetometer1_y_T = row.magnetometer1_z_T = '0')),
    ],
    [/magnetometer1\) .*stuck/, each((row, t) => t >= 220 && (row.magnetometer1_x_T = '1e-5'))],
    [/sun_cell1\) is dead/, each((row) => (row.sun_cell1 = ''))],
    [
      /no column rod1_A_m2, rod2_A_m2, rod3_A_m2/,
      each((row) => [1, 2, 3].forEach((i) => Reflect.deleteProperty(row, `rod${i}_A_m2`))),
    ],
    [/columns of gyro2, but the spacecraft has no such sensor/, each((row) => (row.gyro2_x_rad_s = '0'))],
  ])('%s', (message, edit) => {
    const { history, warnings } = coarse.estimate(edit);
    expect(messagesOf(warnings)).toMatch(message);
    expect(coarse.worstError(history, 300)).toBeLessThan(2 * DEGREE);
  });

  it('a jump in the gyro’s bias, after which the filter starts afresh', () => {
    const { history, warnings, summary } = coarse.estimate(
      each((row, t) => t >= 200 && (row.gyro1_z_rad_s = String(Number(row.gyro1_z_rad_s) + 0.03))),
    );
    expect(messagesOf(warnings)).toMatch(/started afresh at 2\d\d s/);
    expect(coarse.worstError(history, 330)).toBeLessThan(2 * DEGREE);
    expect(estimationVerdict(summary).tone).toBe('warning');
  });

  it('a star tracker that once takes the wrong stars', () => {
    const fine = logged(FINE, { simulation: {}, tumble: 0.05, seed: 3 });
    const names = ['qw', 'qx', 'qy', 'qz'].map((part) => `star_tracker1_${part}`);
    const { history, warnings } = fine.estimate(
      each(
        (row, t) =>
          t === 200 &&
          multiply(quaternionAt(names.map((name) => Number(row[name]))), fromAxisAngle([1, 0, 0], 1)).forEach(
            (part, k) => (row[names[k]] = String(part)),
          ),
      ),
    );
    expect(messagesOf(warnings)).toMatch(/star_tracker1\) has 1 outlier, at 200 s/);
    expect(fine.worstError(history, 100)).toBeLessThan(0.03 * DEGREE);
  });
});

it.each<[RegExp, (rows: Row[]) => Row[]]>([
  [/line 1: the log has no column gyro1_y_rad_s$/, each((row) => delete row.gyro1_y_rad_s)],
  [
    /no column magnetometer1_x_T; it has "magnetometer1_x_nT"/,
    each((row) => ((row.magnetometer1_x_nT = '1'), delete row.magnetometer1_x_T)),
  ],
  [
    /magnetometer1_x_T to magnetometer1_z_T: .* the unit must be T, and these look like µT/,
    scaled(/^magnetometer1_._T/, 1e6),
  ],
  [/gyro1_x_rad_s to gyro1_z_rad_s: .* the unit must be rad\/s/, scaled(/^gyro1_._rad_s/, 1 / DEGREE)],
  [/sun_cell\d: .* the unit must be the full Sun/, scaled(/^sun_cell/, 100)],
  [/wheel1_N_m_s: .* the unit must be N·m·s/, scaled(/^wheel1_N_m_s/, 1e3)],
  [/t_s: the log runs from 0 to 400000/, scaled(/^t_s/, 1e3)],
  [
    /line 52: t_s: the times are out of order: 48 does not come after 49/,
    each((row, t) => t === 50 && (row.t_s = '48')),
  ],
  [/line 12: sun_cell1: "dark" is not a number/, each((row, t) => t === 10 && (row.sun_cell1 = 'dark'))],
])('refuses a log: %s', (message, edit) => {
  expect(() => coarse.estimate(edit)).toThrow(message);
});
