import { extractAll, extractFile, listPackage } from '@electron/asar';
import { validateConfiguration, getConfig } from 'app-builder-lib/out/util/config/config.js';
import { DebugLogger } from 'builder-util';
import { Arch, build, Platform } from 'electron-builder';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../src-main/installation.ts';
import { standInElectron } from '../main/desktop/standInElectron.ts';
import { QUICK_SLEW } from '../main/sampleScenarios.ts';

it('has a configuration that fits the schema of electron-builder', async () => {
  const config = await getConfig(PACKAGE_ROOT, null, null);
  await validateConfiguration(config, new DebugLogger(false));
  expect(config.electronFuses).toMatchObject({ runAsNode: false, onlyLoadAppFromAsar: true });
  await expect(validateConfiguration({ ...config, asarUnpak: [] } as never, new DebugLogger(false))).rejects.toThrow();
});

// electron-builder packs the real application around an empty file in Electron's place, so nothing is downloaded.
describe.runIf(process.platform === 'linux')('the packaged application', () => {
  const folder = mkdtempSync(join(tmpdir(), 'slewbench-package-'));
  const archive = join(folder, 'release/linux-unpacked/resources/app.asar');
  const unpacked = `${archive}.unpacked`;

  beforeAll(async () => {
    const electronDist = join(folder, 'electron');
    mkdirSync(join(electronDist, 'resources'), { recursive: true });
    writeFileSync(join(electronDist, 'electron'), '');
    const config = await getConfig(PACKAGE_ROOT, null, null);
    // An empty file has no fuses to flip.
    const standIn = { ...config, electronDist, electronFuses: null, directories: { output: join(folder, 'release') } };
    writeFileSync(join(folder, 'config.json'), JSON.stringify(standIn));
    const targets = Platform.LINUX.createTarget('dir', Arch.x64);
    await build({ projectDir: PACKAGE_ROOT, targets, config: join(folder, 'config.json'), publish: 'never' });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('holds every built file and resource, and no second Node', () => {
    const held = new Set(listPackage(archive, { isPack: false }).map((path) => path.slice(1)));
    const wanted = globSync(['out/{main,preload,renderer}/**', 'resources/**'], { cwd: PACKAGE_ROOT });
    const { main } = JSON.parse(String(extractFile(archive, 'package.json')));
    const files = [main, 'out/renderer/index.html', ...wanted].filter((path) =>
      statSync(join(PACKAGE_ROOT, path)).isFile(),
    );
    // The licences lie beside the archive, where a person can read them.
    expect(files.filter((path) => !held.has(path))).toEqual(['out/renderer/third-party-licences.txt']);
    expect([...held].filter((path) => /^node_modules\/(node|electron|cesium)$/.test(path))).toEqual([]);
  });

  it('has a preload script that needs nothing but Electron', () => {
    const source = String(extractFile(archive, 'out/preload/preload.cjs'));
    expect(source.match(/\brequire\([^)]*\)|^import\b/gm)).toEqual(['require("electron")']);
  });

  it('has unpacked every package that the main process imports', () => {
    const sources = globSync(`${unpacked}/out/main/**/*.mjs`).map((path) => readFileSync(path, 'utf8'));
    const names = new Set(
      sources.flatMap((text) => [...text.matchAll(/^import .*"([^."][^"]*)";$/gm)].map(([, name]) => name)),
    );
    expect([...names]).toContain('better-sqlite3');
    names.delete('electron');
    const script = [...names].map((name) => `await import('${name}');`).join('');
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: unpacked });
  });

  it('carries the licences of the window and of the main process', () => {
    const text = readFileSync(join(archive, '../third-party-licences.txt'), 'utf8');
    for (const name of ['@cesium/engine', 'echarts', 'vue', '@fontsource-variable/inter', 'better-sqlite3', 'highs']) {
      expect(text).toContain(`\n${name} `);
    }
    expect(text).toContain('Apache License');
  });

  it('plans, simulates, flies a campaign, exports and imports from the packaged layout', () => {
    // Electron reads the archive as a folder that holds every file, the unpacked ones too, under a second path.
    extractAll(archive, `${archive}.folder`);
    rmSync(archive);
    renameSync(`${archive}.folder`, archive);
    const node = (...args: string[]) =>
      execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
    // The application's own entry runs the commands. Of Electron it needs only the names, and a way to leave.
    const names = Object.keys(standInElectron().electron).filter((name) => name !== 'app');
    const electron = [...names.map((name) => `exports.${name} = {};`), 'exports.app = { exit: process.exit };'];
    mkdirSync(join(archive, 'node_modules/electron'));
    writeFileSync(join(archive, 'node_modules/electron/index.js'), electron.join('\n'));
    writeFileSync(join(archive, 'node_modules/electron/package.json'), '{ "main": "index.js" }');
    // Packaged, Electron puts no script between itself and the user's words.
    const entry = JSON.stringify(join(archive, 'out/main/desktop.mjs'));
    writeFileSync(join(folder, 'launch.mjs'), `process.argv.splice(1, 1); await import(${entry});`);
    const slewbench = (words: string) => node('launch.mjs', ...words.split(' '));
    const simulation = { controller: { type: 'lp', solver: 'highs' } };
    writeFileSync(join(folder, 'slew.json'), JSON.stringify({ ...QUICK_SLEW, simulation, campaign: { runs: 2 } }));
    const run = (command: string) => JSON.parse(slewbench(`${command} slew.json --json --project a.slew`));
    expect(['plan', 'simulate', 'campaign'].map(run)).toMatchObject([
      { feasible: true },
      { failure: null },
      { runs: 2, failed: 0 },
    ]);
    slewbench('export a.slew --run 1 --format aem --out a.aem');
    expect(JSON.parse(slewbench('import a.aem --scenario slew.json --follow')).goals).toHaveLength(1);

    // The window exports in a thread.
    const request = { runIds: [1], format: 'report', path: 'a.html' };
    const options = JSON.stringify({ workerData: { projectPath: 'a.slew', request } });
    node('-e', `new worker_threads.Worker(${JSON.stringify(join(unpacked, 'out/main/exportWorker.mjs'))}, ${options})`);
    expect(existsSync(join(folder, 'a.html'))).toBe(true);
  });
});
