import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runPeer } from '../peers/runPeer.ts';

export interface PeerPlan {
  /** CPU time of the solve alone. */
  readonly seconds: number;
  /** Radians. */
  readonly finalError: number;
  readonly averageError: number;
}

/** The scenarios must be of one set. */
export function planWithCasadi(scenarios: readonly object[], solver: 'fatrop' | 'ipopt' = 'fatrop'): PeerPlan[] {
  const folder = mkdtempSync(join(tmpdir(), 'slewbench-'));
  try {
    const path = join(folder, 'set.jsonl');
    writeFileSync(path, scenarios.map((scenario) => JSON.stringify(scenario)).join('\n'));
    return JSON.parse(runPeer('run_casadi.py', path, '--solver', solver));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
