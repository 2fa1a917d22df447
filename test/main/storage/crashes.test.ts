import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'vite';
import { beforeAll, describe, expect, it } from 'vitest';
import { Random } from '../../../src-core/math/Random.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { scratchFolder } from '../scratchFolder.ts';
import { sampleRun } from './sampleRun.ts';

const BUILT = join(import.meta.dirname, '../../../node_modules/.cache/slewbench-writer');
const WRITER = join(BUILT, 'writer.mjs');

// As one file the writer starts several times faster, which counts when it starts a hundred times.
beforeAll(async () => {
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['better-sqlite3'] },
    build: {
      ssr: join(import.meta.dirname, 'writer.ts'),
      outDir: BUILT,
      rolldownOptions: { output: { entryFileNames: 'writer.mjs' } },
    },
  });
});

function newProject(): string {
  const project = ProjectFile.open(join(scratchFolder(), 'a.slew'), { create: true });
  project.addScenario({ edit: -1 });
  project.close();
  return project.path;
}

async function startWriter(path: string, firstSeed: number) {
  const child = spawn(process.execPath, [WRITER, path, String(firstSeed)], { stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  await Promise.race([once(child.stdout, 'data'), closed]);
  expect(output).toMatch(/^open/);
  return async function kill() {
    child.kill('SIGKILL');
    await closed;
    return output;
  };
}

/** Returns the number of runs acknowledged. */
function expectAcknowledged(project: ProjectFile, output: string): number {
  const runs = [...output.matchAll(/^run (\d+) (\d+)$/gm)];
  for (const [, id, seed] of runs) {
    const stored = project.run(Number(id)) as { result: { history: unknown } };
    const written = sampleRun(1, Number(seed), 3000).result as { history: unknown };
    expect(JSON.stringify(stored.result.history) === JSON.stringify(written.history), `run ${id}`).toBe(true);
  }
  const lastEdit = [...output.matchAll(/^edit (\d+)$/gm)].at(-1)?.[1] ?? -1;
  expect(project.scenario(1).document.edit).toBeGreaterThanOrEqual(Number(lastEdit));
  const count = (table: string) => project.read((db) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get());
  expect(count('results')).toBe(count('runs'));
  return runs.length;
}

describe('a project whose writer comes to harm', () => {
  it('opens with all that was acknowledged, after each of 100 kills', { timeout: 300_000 }, async () => {
    const path = newProject();
    const random = new Random(8);
    const ids: number[] = [];
    let [acknowledged, midTransaction] = [0, 0];
    for (let round = 0; round < 100; round++) {
      const kill = await startWriter(path, round * 10_000);
      await setTimeout(60 * random.uniform());
      const output = await kill();
      if (existsSync(`${path}-journal`)) midTransaction++;
      // A reader must be able to clear up after a crash, as a writer must.
      const project = ProjectFile.open(path, { readOnly: round % 2 === 0 });
      acknowledged += expectAcknowledged(project, output);
      ids.push(...[...output.matchAll(/^run (\d+) /gm)].map(([, id]) => Number(id)));
      expect(project.read((db) => db.pragma('integrity_check', { simple: true }))).toBe('ok');
      if (round === 99) expect(project.runs().map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
      project.close();
    }
    console.log(`${acknowledged} runs acknowledged; ${midTransaction} of 100 kills left a transaction open`);
    expect(acknowledged).toBeGreaterThan(0);
    expect(midTransaction).toBeGreaterThan(0);
  });

  it('refuses a second writer, lets readers in, and is free again once the first has died', async () => {
    const path = newProject();
    const first = ProjectFile.open(path);
    // Asking again from the same process must not loosen the lock that it holds.
    expect(() => ProjectFile.open(path)).toThrow(/open for writing in another Slewbench/);
    const second = spawnSync(process.execPath, [WRITER, path, '0'], { encoding: 'utf8' });
    expect(second.stderr).toMatch(/InputError: .*open for writing in another Slewbench/);
    const reader = ProjectFile.open(path, { readOnly: true });
    first.addScenario({ name: 'Seen' });
    expect(reader.scenarios()).toHaveLength(2);
    expect(reader.runs()).toEqual([]);
    reader.close();
    first.close();

    const kill = await startWriter(path, 0);
    expect(() => ProjectFile.open(path)).toThrow(/another Slewbench/);
    await kill();
    ProjectFile.open(path).close();
    expect(existsSync(`${path}-lock`)).toBe(false);
  });

  it.skipIf(process.platform === 'win32')('loses nothing when the system refuses to let the file grow', () => {
    const path = newProject();
    const { stdout, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 1000; exec "$@"', '-', process.execPath, WRITER, path, '0'],
      {
        encoding: 'utf8',
      },
    );
    expect(stderr).toMatch(/InputError: .*full.*everything before it is safe/);
    const project = ProjectFile.open(path);
    expect(expectAcknowledged(project, stdout)).toBeGreaterThan(3);
    project.close();
  });
});
