import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cubesat } from '../core/simulation/flying.ts';

const ROOT = join(import.meta.dirname, '../..');
const copy = mkdtempSync(join(tmpdir(), 'slewbench-extending-'));

/** Each hunk is one line that is in the file, then the lines to put after it. */
function patched(text: string, diff: string): string {
  return diff.split('@@\n').reduce((result, hunk) => {
    const [anchor, ...added] = hunk
      .trimEnd()
      .split('\n')
      .map((line) => line.slice(1));
    expect(result).toContain(anchor);
    return result.replace(anchor, () => [anchor, ...added].join('\n'));
  }, text);
}

function node(...words: string[]): string {
  const { stdout, stderr, status } = spawnSync(process.execPath, words, { cwd: copy, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(() => {
  for (const name of ['src-core', 'package.json', 'tsconfig.base.json'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const page = readFileSync(join(ROOT, 'docs/extending.md'), 'utf8');
  const steps = [...page.matchAll(/`(src-core\/[^`]+)`:\n\n```(ts|diff)\n(.*?)```/gs)];
  expect(steps).toHaveLength(page.match(/^```\w/gm)!.length);
  for (const [, name, kind, code] of steps) {
    const path = join(copy, name);
    writeFileSync(path, kind === 'ts' ? code : patched(readFileSync(path, 'utf8'), code));
  }
});
afterAll(() => rmSync(copy, { recursive: true, force: true }));

test('the examples pass the type check', () => {
  expect(node('node_modules/typescript/bin/tsc', '-p', 'src-core')).toBe('');
});

test('the examples act in a plan, a flight, the verdict, the plots and the report', () => {
  const limited = cubesat({ planner: { constraints: { roll_rate_max: 0.01 } } });
  const damped = cubesat({
    goals: [],
    initial: { rate_deg_s: [2, 1, -1] },
    simulation: { controller: { type: 'damper' } },
  });
  const spun = cubesat({ goals: [{ type: 'spin', rate_deg_s: 2 }] });
  writeFileSync(
    join(copy, 'use.ts'),
    `import { historyCsv, parseScenario, planScenario, simulateScenario } from './src-core/index.ts';
    import { PLOT_KINDS } from './src-core/presentation/plot/plotKinds.ts';
    import { runReport } from './src-core/presentation/report/runReport.ts';
    const [limited, damped, spun] = ${JSON.stringify([limited, damped, spun])};
    const host = { now: () => 0, cancelled: () => false };
    const plan = planScenario(parseScenario(limited).scenario, host);
    const flight = simulateScenario(parseScenario(damped).scenario, host);
    const run = { kind: 'plan', name: 'Plan', note: '', createdAt: '2026-03-01T00:00:00Z', productVersion: '', computeMs: 1 };
    console.log(JSON.stringify({
      roll: plan.summary.assessment.limits.find(({ kind }) => kind === 'roll'),
      headers: [plan, flight].map(({ history }) => historyCsv(history).split('\\n')[0]),
      plots: PLOT_KINDS.map(({ id }) => id),
      report: runReport({ ...run, scenario: limited, summary: plan.summary, result: plan }, { version: '', created: new Date(0) }),
      dampedRate: flight.summary.finalRate,
      spinRate: planScenario(parseScenario(spun).scenario, host).summary.finalRate,
    }));`,
  );
  const { roll, headers, plots, report, dampedRate, spinRate } = JSON.parse(node('use.ts'));
  expect(roll).toMatchObject({ met: true, margin: expect.closeTo(0, 4) });
  for (const header of headers) expect(header).toContain('spin_period_s');
  expect(plots).toEqual(expect.arrayContaining(['roll margin', 'spinPeriod']));
  expect(report).toContain('Roll rate limit');
  expect(report).toContain('Time for one turn');
  // It starts at 0.043 rad/s.
  expect(dampedRate).toBeLessThan(1e-3);
  expect((spinRate * 180) / Math.PI).toBeCloseTo(2, 3);
});
