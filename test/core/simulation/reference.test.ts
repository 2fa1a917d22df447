import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { History } from '../../../src-core/history/History.ts';
import { withValueAt } from '../../../src-core/input/json.ts';
import { quaternionAt, rotationAngle } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { highsFor } from '../../../src-main/jobs/highsFor.ts';
import { PEER_PYTHON, runPeer } from '../../peers/runPeer.ts';
import { FIXTURES, fly, largestGap, readCase, rowOf } from './flying.ts';

/** The largest differences from a peer's CSV, which starts with time, attitude, rate and wheel momenta. */
function differences(history: History, path: string) {
  const [header, ...lines] = readFileSync(path, 'utf8').trim().split('\n');
  const rows = lines.map((line) => line.split(',').map(Number));
  const errorColumn = header.split(',').indexOf('error_deg');
  expect([...history.t]).toEqual(rows.map(([t]) => t));
  const worst = (gap: (row: number[], i: number) => number) => Math.max(...rows.map(gap));
  return {
    attitude: worst((row, i) => rotationAngle(quaternionAt(row, 1), quaternionAt(rowOf(history, 'attitude', i)))),
    rate: worst((row, i) => largestGap(rowOf(history, 'rate', i), row.slice(5))),
    momentum: history.signals.wheelMomentum
      ? worst((row, i) => largestGap(rowOf(history, 'wheelMomentum', i), row.slice(8)))
      : 0,
    error: worst((row, i) => Math.abs(rowOf(history, 'error', i)[0] - row[errorColumn] * DEGREE)),
  };
}

describe('against Basilisk', () => {
  const folder = join(FIXTURES, 'reference/basilisk');
  const names = readdirSync(folder).map((file) => basename(file, '.csv'));

  it('has a history for every case but the LP one', () => {
    const cases = readdirSync(join(FIXTURES, 'cases/simulate')).map((file) => basename(file, '.json'));
    expect([...names, 'lp-pointing', 'coarse-sensors'].sort()).toEqual(cases.sort());
  });

  // 1e-7 rad is required; the largest difference is 4e-11.
  it.each(names)('follows %s', (name) => {
    const gaps = differences(fly(readCase(`simulate/${name}`)).history, join(folder, `${name}.csv`));
    expect(gaps.attitude).toBeLessThan(1e-9);
    expect(gaps.error).toBeLessThan(1e-9);
    expect(gaps.rate).toBeLessThan(1e-10);
    expect(gaps.momentum).toBeLessThan(1e-7);
  });

  it.skipIf(!PEER_PYTHON)('follows a live run with wheel friction, which no stored history has', () => {
    const scratch = mkdtempSync(join(tmpdir(), 'slewbench-'));
    onTestFinished(() => rmSync(scratch, { recursive: true }));
    // The wheels are spun up so that none reverses: the two tools treat stiction differently.
    let document = withValueAt(
      { ...readCase('simulate/wheels'), duration_s: 120 },
      ['initial', 'wheel_speeds_rpm'],
      [3000, -3000, 3000],
    );
    for (const i of [0, 1, 2]) {
      document = withValueAt(document, ['spacecraft', 'wheels', i, 'friction'], {
        coulomb_N_m: 0.003,
        viscous_N_m_s: 1e-5,
      });
    }
    const [scenario, csv] = [join(scratch, 'friction.json'), join(scratch, 'friction.csv')];
    writeFileSync(scenario, JSON.stringify(document));
    runPeer('run_basilisk.py', scenario, csv);
    expect(differences(fly(document).history, csv).attitude).toBeLessThan(1e-7);
  });
});

describe('against Generalized ADCS', () => {
  // 0.05° is required. The roll is not controlled, so the whole attitude is the sterner test.
  it.each(['direct', 'highs'])('follows lp-pointing with the %s solver', async (solver) => {
    const document = withValueAt(readCase('simulate/lp-pointing'), ['simulation', 'controller', 'solver'], solver);
    const { history } = fly(document, { highs: await highsFor(parseScenario(document).scenario) });
    const gaps = differences(history, join(FIXTURES, 'reference/generalized-adcs/lp-pointing.csv'));
    expect(gaps.attitude).toBeLessThan(0.001 * DEGREE);
    expect(gaps.error).toBeLessThan(0.001 * DEGREE);
  });
});
