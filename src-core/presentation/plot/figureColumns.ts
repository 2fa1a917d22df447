import type { Figures } from '../../history/Figures.ts';
import { DEGREE } from '../../math/units.ts';
import type { StageSummary } from '../../planner/Plan.ts';
import type { HistoryRun } from '../../run/Run.ts';
import type { Unit } from './Plot.ts';

/** The figures of a run or a pass. Only the planner's have a violation and iterations. */
export type Outcome = Partial<
  Figures &
    Pick<StageSummary, 'maxViolation' | 'iterations' | 'computeMs'> & { zeroCrossings: number; medianSigma: number }
>;

export function outcomeOfRun(run: HistoryRun): Outcome {
  if (run.kind === 'estimate') return { medianSigma: run.summary.medianSigma ?? undefined, computeMs: run.computeMs };
  const crossings = run.summary.assessment?.zeroCrossings ?? [];
  return {
    ...run.summary,
    // Telemetry may hold no commands, which is not the same as no effort.
    effort: run.kind === 'telemetry' && run.summary.effort === 0 ? undefined : run.summary.effort,
    zeroCrossings: crossings.length > 0 ? crossings.reduce((sum, count) => sum + count) : undefined,
    iterations: run.kind === 'plan' ? run.result.iterations.length : undefined,
    computeMs: run.computeMs,
  };
}

export interface FigureColumn extends Unit {
  readonly id: keyof Outcome;
  readonly label: string;
  readonly help: string;
  readonly isCount?: boolean;
  /** What a null means. */
  readonly none?: string;
}

const degrees = { unit: '°', size: DEGREE };
const rate = { unit: '°/s', size: DEGREE };
const percent = { unit: '%', size: 0.01 };
const plain = { unit: '', size: 1 };

/** In every one of them, less is better. */
const FIGURE_COLUMNS: readonly FigureColumn[] = [
  { id: 'finalError', label: 'Final error', ...degrees, help: 'Pointing error at the end' },
  {
    id: 'averageError',
    label: 'Mean error',
    ...degrees,
    help: 'Pointing error, averaged over the time that has a goal',
  },
  {
    id: 'settleTime',
    label: 'Settling time',
    unit: 's',
    size: 1,
    none: 'never',
    help: 'From when the error stays under the tolerance',
  },
  { id: 'finalRate', label: 'Final rate', ...rate, help: 'Body rate at the end' },
  { id: 'effort', label: 'Effort', ...percent, help: 'Root mean square of each command over its hardware limit' },
  { id: 'peakRate', label: 'Peak rate', ...rate, help: 'Largest body rate' },
  {
    id: 'peakMomentumShare',
    label: 'Peak momentum',
    ...percent,
    help: 'Largest share of its limit that a wheel reaches',
  },
  {
    id: 'zeroCrossings',
    label: 'Zero crossings',
    ...plain,
    isCount: true,
    help: 'How often a wheel reverses, summed over the wheels',
  },
  { id: 'medianSigma', label: 'Median 1σ', ...degrees, help: 'The estimator’s own uncertainty of the attitude' },
  { id: 'maxViolation', label: 'Violation', ...plain, help: 'By how much the worst constraint is broken, scaled' },
  { id: 'iterations', label: 'Iterations', ...plain, isCount: true, help: 'Steps of the optimiser' },
  { id: 'computeMs', label: 'Time', unit: 'ms', size: 1, help: 'Time that it took to compute' },
];

/** The columns that have something to say of these outcomes. */
export function columnsFor(outcomes: readonly Outcome[]): FigureColumn[] {
  const has = (id: keyof Outcome): boolean => outcomes.some((outcome) => typeof outcome[id] === 'number');
  // A run with no goal at its end is judged by its rate, and cannot settle.
  const endsFree = outcomes.some(({ finalError }) => finalError === null);
  return FIGURE_COLUMNS.filter(({ id }) =>
    id === 'finalRate' ? endsFree : has(id === 'settleTime' ? 'finalError' : id),
  );
}
