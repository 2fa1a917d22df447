import { runPeer } from '../peers/runPeer.ts';
import { withFile } from './withFile.ts';

export interface PeerPlan {
  /** CPU time of the solve alone. */
  readonly seconds: number;
  /** Radians. */
  readonly finalError: number;
  readonly averageError: number;
}

/** The scenarios must be of one set. */
export function planWithCasadi(scenarios: readonly object[], solver: 'fatrop' | 'ipopt' = 'fatrop'): PeerPlan[] {
  const text = scenarios.map((scenario) => JSON.stringify(scenario)).join('\n');
  return withFile('set.jsonl', text, (path) => JSON.parse(runPeer('run_casadi.py', path, '--solver', solver)));
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
