import type { Problem } from '../input/InputError.ts';
import { formatIn, formatSeconds } from '../math/formatQuantity.ts';
import type { Assessment } from '../requirements/Assessment.ts';

export interface Breach {
  /** Reads after "the": "rate limit". */
  readonly label: string;
  /** When it was at its worst. */
  readonly time: number;
  /** With its unit. */
  readonly excess: string;
}

/** The cones that a flight broke, deepest first, then the rate limit. */
export function breachesOf({ limits }: Assessment): Breach[] {
  return ['cone', 'rate']
    .flatMap((kind) =>
      limits.filter((limit) => limit.kind === kind && !limit.met).sort((a, b) => (a.margin ?? 0) - (b.margin ?? 0)),
    )
    .map(({ label, time, margin, unit }) => ({ label, time: time ?? 0, excess: formatIn(-(margin ?? NaN), unit) }));
}

export function breachWarning({ label, time, excess }: Breach, followedPlan: boolean): Problem {
  const cure = followedPlan
    ? 'give the plan a limit with that much to spare'
    : 'only the plan controller heeds cones and the rate limit';
  return {
    path: ['planner', 'constraints'],
    message: `the flight breaks the ${label} by ${excess} at ${formatSeconds(time)}; ${cure}`,
  };
}
