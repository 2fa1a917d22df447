import { COST_TERMS, type Iteration } from '../../planner/Plan.ts';
import type { Curve, Level, Marker, Plot, PlotColours } from './Plot.ts';

/** Places in the series. The first two are left to passes 1 and 2, and a limit has the colour of its cost. */
const PART_COLOURS: Partial<Record<string, number>> = {
  angle: 6,
  cone: 6,
  rate: 2,
  effort: 7,
  wheels: 3,
  momentum: 3,
  requirement: 5,
  wheel_speed: 7,
};
const OTHER_COLOUR = 4;

/** Iteration 1 is the first step; 0 is the warm start. A pass begins with a named line, an outer iteration with a plain one. */
export function boundaries(iterations: readonly Iteration[]): Marker[] {
  return iterations.flatMap(({ stage, outer }, i) => {
    const before = iterations[i - 1] as Iteration | undefined;
    if (stage !== before?.stage) return [{ at: i + 0.5, label: `Pass ${stage}` }];
    return outer === before.outer ? [] : [{ at: i + 0.5 }];
  });
}

/** The line breaks between passes, since each has its own weights and the numbers do not carry over. */
function samplesOf(
  iterations: readonly Iteration[],
  read: (iteration: Iteration) => number | undefined,
): Curve['samples'] {
  const rows = iterations.flatMap((iteration, i) => [
    ...(i > 0 && iteration.stage !== iterations[i - 1].stage ? [[i + 0.5, NaN]] : []),
    [i + 1, read(iteration) ?? NaN],
  ]);
  return { t: Float64Array.from(rows, ([at]) => at), values: Float64Array.from(rows, ([, value]) => value) };
}

/** How the optimiser fared, per iteration. `tolerance` is the violation that the last pass allows. */
export function convergencePlots(iterations: readonly Iteration[], colours: PlotColours, tolerance?: number): Plot[] {
  const markers = boundaries(iterations);
  const t = samplesOf(iterations, () => 0).t;
  const curve = (label: string, colour: string, read: (iteration: Iteration) => number | undefined): Curve => {
    // One array of times for all, so that a saved table has one such column.
    return { label, colour, samples: { t, values: samplesOf(iterations, read).values } };
  };
  const plot = (id: string, title: string, curves: Curve[], limits: Level[] = []): Plot => {
    return { id, title, unit: { unit: '', size: 1 }, log: true, curves, limits, markers };
  };
  const stages = [...new Set(iterations.map(({ stage }) => stage))];
  const byPass = (id: 'cost' | 'stepSize' | 'regularisation' | 'penalty', title: string): Plot =>
    plot(
      id,
      title,
      stages.map((stage) => ({
        ...curve(`Pass ${stage}`, colours.stage(stage), (one) => (one.stage === stage ? one[id] : NaN)),
        shortLabel: '',
      })),
    );

  const colourOf = (part: string): string => colours.series(PART_COLOURS[part] ?? OTHER_COLOUR);
  const costs = Float64Array.from(iterations, ({ cost }) => cost).sort();
  const terms = COST_TERMS.filter((term) => iterations.some((one) => one.terms[term] !== 0));
  const kinds = [
    ...new Set(iterations.flatMap(({ violations }) => Object.keys(violations))),
  ] as (keyof Iteration['violations'])[];
  return [
    { ...byPass('cost', 'Cost'), log: costs[0] > 0 && costs[costs.length - 1] > 20 * costs[0] },
    {
      ...plot(
        'violation',
        'Violation',
        kinds.map((kind) => curve(kind.replaceAll('_', ' '), colourOf(kind), (one) => one.violations[kind])),
        tolerance === undefined ? [] : [{ label: 'Tolerance', value: tolerance, soft: true, alwaysShown: true }],
      ),
      decades: 5,
    },
    {
      ...plot(
        'terms',
        'Cost terms',
        terms.map((term) => curve(term, colourOf(term), (one) => one.terms[term])),
      ),
      decades: 7,
    },
    byPass('stepSize', 'Step size α'),
    byPass('regularisation', 'Regularisation ρ'),
    byPass('penalty', 'Penalty μ'),
  ].filter(({ curves }) => curves.length > 0);
}
