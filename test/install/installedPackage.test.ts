import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../src-main/installation.ts';
import { RELEASE_FOLDER } from '../main/firstRelease/observe.ts';
import { QUICK_SLEW } from '../main/sampleScenarios.ts';

/** The machine's own Node, which started npm, and the one that npm put on our path. */
const NODES = [...new Set([process.env.npm_node_execpath ?? process.execPath, process.execPath])].map((path) => ({
  path,
  version: execFileSync(path, ['--version'], { encoding: 'utf8' }).trim(),
}));

const folder = mkdtempSync(join(tmpdir(), 'slewbench-install-'));

/** A user's shell: nothing of the checkout, or of the npm that runs these tests. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$|VITEST)/.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((path) => !path.includes('node_modules'))
    .join(delimiter),
  SLEWBENCH_DATA_DIR: join(folder, 'data'),
};
const options = { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' } as const;
const BIN = join(folder, 'node_modules/slewbench/bin/slewbench.js');

const LIBRARY_USE = `
import { parseScenario, planScenario, type Plan } from 'slewbench';

const { scenario } = parseScenario(${JSON.stringify(QUICK_SLEW)});
const plan: Plan = planScenario(scenario, { now: () => 0, cancelled: () => false }, {});
// @ts-expect-error The declarations are real, and not \`any\`.
const wrong: string = plan.summary.finalRate;
console.log(plan.summary.onTarget, typeof wrong);
`;

// SLEWBENCH_INSTALL_FROM=git installs the last commit by its git URL, which builds it afresh and takes minutes.
beforeAll(() => {
  let source = `git+${pathToFileURL(PACKAGE_ROOT)}`;
  if (process.env.SLEWBENCH_INSTALL_FROM !== 'git') {
    const packed = execSync(`npm pack --silent "${PACKAGE_ROOT}"`, options);
    source = `./${packed.trim().split('\n').at(-1)}`;
  }
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  execSync(`npm install --no-audit --no-fund --prefer-offline "${source}"`, options);
  const dispersions = [{ path: 'initial.rate_deg_s[0]', type: 'normal', mean: 0, sigma: 0.1 }];
  writeFileSync(join(folder, 'slew.json'), JSON.stringify({ ...QUICK_SLEW, campaign: { runs: 4, dispersions } }));
  writeFileSync(join(folder, 'use.ts'), LIBRARY_USE);
  copyFileSync(join(RELEASE_FOLDER, 'script.mts'), join(folder, 'script.mts'));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

it('is on the path as slewbench', () => {
  expect(execSync('npm exec --no -- slewbench --version', options)).toMatch(/^\d+\.\d+\.\d+/);
});

describe.each(NODES)('the installed package, on Node $version', ({ path: node, version }) => {
  const slewbench = (...args: string[]) => execFileSync(node, [BIN, ...args], options);
  const jsonLines = (...args: string[]) =>
    slewbench(...args, '--json')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const project = `${version}.slew`;

  it('plans, simulates and runs a campaign into a project', () => {
    expect(jsonLines('plan', 'slew.json', '--project', project)).toMatchObject([{ feasible: true }]);
    expect(jsonLines('simulate', 'slew.json', '--project', project)[0].final_error_deg).toBeLessThan(1);
    expect(jsonLines('campaign', 'slew.json', '--project', project)).toMatchObject([{ runs: 4, failed: 0 }]);
    expect(jsonLines('list', project).map(({ kind }) => kind)).toEqual(['plan', 'simulation', 'campaign']);
  });

  it('schedules, plans and flies the day example', () => {
    slewbench('example', 'day-of-imaging', '--out', `day-${version}.json`);
    const [{ scheduled }] = jsonLines('schedule', `day-${version}.json`, '--out', 'goals.json');
    const [plan] = jsonLines('plan', 'goals.json', '--project', `day-${project}`);
    expect(scheduled.length).toBeGreaterThan(5);
    expect(plan.goals.filter(({ required }: { required: boolean }) => required)).toHaveLength(scheduled.length);
    const flights = jsonLines('simulate', 'goals.json', '--plan', `day-${project}`);
    expect([plan, ...flights]).toMatchObject([{ passed: true }, { passed: true, flown_plan: 'Plan 1' }]);
  });

  it('finds the LP solver', () => {
    const controller = { type: 'lp', solver: 'highs' };
    writeFileSync(join(folder, 'lp.json'), JSON.stringify({ ...QUICK_SLEW, simulation: { controller } }));
    expect(jsonLines('simulate', 'lp.json')[0].final_error_deg).toBeLessThan(30);
  });

  it('lists the examples and writes one out', () => {
    const [{ id, name }] = jsonLines('example');
    slewbench('example', id, '--out', `${version}.json`);
    expect(JSON.parse(readFileSync(join(folder, `${version}.json`), 'utf8')).name).toBe(name);
  });

  it('passes on the exit status', () => {
    expect(() => slewbench('plan', 'missing.json')).toThrow(expect.objectContaining({ status: 2 }));
  });

  // With no command it wants the desktop, and this installation has no Electron.
  it.each([['serve'], []])('serves the window when called with [%s], until it is stopped', async (...args) => {
    const server = spawn(node, [BIN, ...args], options);
    const exited = once(server, 'exit');
    try {
      const url = String((await Promise.race([once(server.stdout, 'data'), exited]))[0]).trim();
      const page = await fetch(url);
      const headers = { cookie: page.headers.getSetCookie()[0].split(';')[0] };
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text())!;
      for (const path of [script, 'cesium/Assets/Textures/NaturalEarthII/0/0/0.jpg']) {
        expect((await fetch(new URL(path, url), { headers })).status).toBe(200);
      }
    } finally {
      server.kill();
    }
    expect(await exited).toEqual(process.platform === 'win32' ? [null, 'SIGTERM'] : [0, null]);
  });

  it('names the process that holds a project, and lets go of it when it is killed outright', async () => {
    const server = spawn(node, [BIN, 'serve', project], options);
    const closed = once(server, 'close');
    try {
      await once(server.stdout, 'data');
      expect(() => slewbench('plan', 'slew.json', '--project', project)).toThrow(/another Slewbench \(process \d+\)/);
    } finally {
      server.kill('SIGKILL');
    }
    // The pipes close only once the Node that it handed over to has gone too.
    await closed;
    expect(jsonLines('plan', 'slew.json', '--project', project)).toHaveLength(1);
  });

  it('is a typed library', () => {
    const tsc = join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc');
    execFileSync(
      node,
      [tsc, 'use.ts', 'script.mts', '--strict', '--module', 'nodenext', '--target', 'es2023'],
      options,
    );
    expect(execFileSync(node, ['use.js'], options)).toBe('true number\n');
    // The script of release 0.1.0 uses every type that it exported.
    expect(execFileSync(node, ['script.mjs'], options)).toBe(readFileSync(join(RELEASE_FOLDER, 'script.txt'), 'utf8'));
  });
});
