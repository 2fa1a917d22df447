import type { Candidate } from './Candidate.ts';
import type { Budget } from '../passes/Budget.ts';
import { RACE } from './tuning.ts';

/** Of a plan's progress bar. */
export const RACE_SHARE = 0.4;

/** Every candidate gets a few iterations, the best of them go on, and so on until one is left. */
export function race(candidates: readonly Candidate[], budget?: Budget): Candidate {
  if (!budget) return ranked(candidates)[0];
  let field = [...candidates];
  for (let round = 0; field.length > 1; round++) {
    for (const [i, candidate] of field.entries()) {
      budget.report(
        `Trying warm start ${i + 1} of ${field.length}`,
        RACE_SHARE * (1 - (2 - i / field.length) / 2 ** (round + 1)),
      );
      const iterations = round === 0 ? RACE.firstRound : RACE.laterRounds;
      for (let n = 0; n < iterations && !candidate.descent.stopReason && budget.take(); n++) candidate.iterate();
    }
    field = ranked(field).slice(0, Math.ceil(field.length / RACE.cut));
  }
  return field[0];
}

/** By cost plus one common penalty, since the candidates' own may have grown apart. */
function ranked(candidates: readonly Candidate[]): Candidate[] {
  const weight = Math.max(...candidates.map(({ descent }) => descent.penalty.weight));
  const scores = candidates.map(({ descent: { path } }) =>
    path.constraints.reduce((score, value) => (value > 0 ? score + weight * value * value : score), path.cost),
  );
  return [...candidates.keys()].sort((a, b) => scores[a] - scores[b]).map((i) => candidates[i]);
}
