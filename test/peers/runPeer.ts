import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** A Python with requirements.txt installed. Without one, whatever needs a peer is skipped. */
export const PEER_PYTHON = process.env.SLEWBENCH_PEER_PYTHON;

export const NO_PEERS = 'set SLEWBENCH_PEER_PYTHON to a Python with test/peers/requirements.txt';

/** Runs a script of this folder on one core and returns the last line that it prints. */
export function runPeer(script: string, ...words: string[]): string {
  if (!PEER_PYTHON) throw new Error(`No peer tools: ${NO_PEERS}`);
  const oneCore = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', NUMBA_NUM_THREADS: '1' };
  const env = { ...process.env, ...oneCore, PYTHONDONTWRITEBYTECODE: '1' };
  const output = execFileSync(PEER_PYTHON, [join(import.meta.dirname, script), ...words], {
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return output.trim().split('\n').at(-1) ?? '';
}
