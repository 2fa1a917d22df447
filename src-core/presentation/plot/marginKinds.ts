import { CONSTRAINT_KINDS, type ConstraintKind, type KindedLimit } from '../../requirements/limits/buildLimits.ts';
import { marginsOf } from './derivedSignals.ts';
import type { PlotKind } from './PlotKind.ts';
import type { Trace } from './Trace.ts';

/** With more limits of a kind, as a day of goals with their own cones has, only the least margin is drawn. */
const MOST_CURVES = 8;

/** These are drawn as levels on the plot of what they bound, so their margins are shown only on request. */
const DRAWN_AS_LEVELS: readonly ConstraintKind[] = ['rate', 'momentum', 'wheel_speed'];

function marginKind(kind: ConstraintKind): PlotKind {
  const limitsOf = ({ bounds }: Trace): KindedLimit[] => bounds?.limits.filter((limit) => limit.kind === kind) ?? [];
  const name = kind[0].toUpperCase() + kind.slice(1).replaceAll('_', ' ');
  const isCone = kind === 'cone';
  return {
    id: isCone ? 'cones' : `${kind} margin`,
    title: isCone ? 'Cone clearance' : `${name} margin`,
    group: 'Limits',
    levels: [{ label: isCone ? 'Edge of the cone' : 'Limit', value: 0, alwaysShown: true }],
    unit: (trace) => limitsOf(trace)[0].unit,
    has: (trace) => limitsOf(trace).length > 0 && trace.history.signals.attitude !== undefined,
    isUsual: () => !DRAWN_AS_LEVELS.includes(kind),
    components(trace) {
      const limits = limitsOf(trace);
      if (limits.length > MOST_CURVES)
        return [{ name: `least of ${limits.length}`, samples: marginsOf(trace.history, limits) }];
      return limits.map((limit) => ({ name: limit.label, samples: marginsOf(trace.history, [limit]) }));
    },
  };
}

/** For each kind of limit, a plot of the room that is left to it. */
export const MARGIN_KINDS: readonly PlotKind[] = CONSTRAINT_KINDS.map(marginKind);
