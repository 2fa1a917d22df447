import type { Attempt } from '../Attempt.ts';
import type { Budget } from '../Budget.ts';

const ITERATIONS = { firstRound: 5, laterRounds: 4 };

/** Of a plan's progress bar. */
export const RACE_SHARE = 0.4;

/** Successive halving: every attempt gets a few iterations, the better half go on, and so on until one is left. */
export function race(attempts: readonly Attempt[], budget?: Budget): Attempt {
  if (!budget) return ranked(attempts)[0];
  let field = [...attempts];
  for (let round = 0; field.length > 1; round++) {
    for (const [i, attempt] of field.entries()) {
      budget.report(
        `Trying warm start ${i + 1} of ${field.length}`,
        RACE_SHARE * (1 - (2 - i / field.length) / 2 ** (round + 1)),
      );
      const iterations = round === 0 ? ITERATIONS.firstRound : ITERATIONS.laterRounds;
      for (let n = 0; n < iterations && !attempt.descent.stopReason && budget.take(); n++) attempt.iterate();
    }
    field = ranked(field).slice(0, Math.ceil(field.length / 2));
  }
  return field[0];
}

/** By cost plus one common penalty, since the attempts' own may have grown apart. */
function ranked(attempts: readonly Attempt[]): Attempt[] {
  const weight = Math.max(...attempts.map(({ descent }) => descent.penalty.weight));
  const scores = attempts.map(({ descent: { path } }) =>
    path.constraints.reduce((score, value) => (value > 0 ? score + weight * value * value : score), path.cost),
  );
  return [...attempts.keys()].sort((a, b) => scores[a] - scores[b]).map((i) => attempts[i]);
}
