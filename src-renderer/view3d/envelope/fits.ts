import type { History } from '../../../src-core/history/History.ts';
import { norm } from '../../../src-core/math/vec3.ts';
import type { Spacecraft } from '../../../src-core/spacecraft/Spacecraft.ts';
import { reachOf } from './envelopeShapes.ts';
import { ACTUATOR_KINDS, torquesAt, type ActuatorKind, type Torques } from './torquesAt.ts';

const SAMPLES = 40;
/** A short while beyond a set's reach is no reason to shrink that set to a dot. */
const OVERSHOOT = 5;

/** What the picture is scaled to. A wheel can be a hundred times as strong as the rods, so no one scale shows all. */
export type Fit = ActuatorKind | 'vectors';

export interface Fits {
  /** The reach of each set that has one, at its largest in the run, so that the scale holds still during play. */
  readonly reaches: ReadonlyMap<ActuatorKind, number>;
  /** The smallest set that is of the order of the run's torques. */
  readonly best: Fit;
}

export function longestVector({ sets, achieved, requested = achieved }: Torques): number {
  return Math.max(...[requested, achieved, ...sets.map(({ torque }) => torque)].map(norm));
}

export function fitsOf(spacecraft: Spacecraft, history: History): Fits {
  const end = history.t[history.t.length - 1];
  // Closer together at the start, where a slew needs the most.
  const samples = Array.from({ length: SAMPLES }, (_, i) => torquesAt(spacecraft, history, end * (i / SAMPLES) ** 2));
  const reaches = ACTUATOR_KINDS.map((kind): [ActuatorKind, number] => [
    kind,
    Math.max(0, ...samples.flatMap(({ sets }) => sets.filter((set) => set.kind === kind).map(reachOf))),
  ]).filter(([, reach]) => reach > 0);
  const peak = Math.max(...samples.map(({ achieved }) => norm(achieved)));
  const rising = reaches.toSorted(([, a], [, b]) => a - b);
  return {
    reaches: new Map(reaches),
    best: (rising.find(([, reach]) => OVERSHOOT * reach >= peak) ?? rising.at(-1))?.[0] ?? 'vectors',
  };
}
