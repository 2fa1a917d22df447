import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');

/** The command line as a process that a test can watch and kill. `root` is the checkout to run. */
export function startCli(words: readonly string[], root = ROOT) {
  const child = spawn(process.execPath, [join(root, 'src-main/cli/main.ts'), ...words]);
  const said = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (said.stdout += text));
  child.stderr.on('data', (text) => (said.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status: status as number | null, ...said }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  const says = (text: string) => vi.waitUntil(() => said.stderr.includes(text), { timeout: 90_000, interval: 10 });
  return { child, ended, says };
}
