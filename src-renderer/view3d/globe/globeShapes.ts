import type { Span } from '../../../src-core/events/Span.ts';
import { attitudeAt } from '../../../src-core/history/attitudeAt.ts';
import { sampleIndexAt } from '../../../src-core/history/decimate.ts';
import type { History } from '../../../src-core/history/History.ts';
import { vec3At, ZERO } from '../../../src-core/math/vec3.ts';
import type { Camera } from '../scene/Camera.ts';
import type { Line, Shape, Stroke } from '../scene/Shape.ts';
import { distinctAxes, isSameAxis } from './BodyAxis.ts';
import { coneStates } from './coneStates.ts';
import type { GlobeTrack } from './GlobeTrack.ts';
import { Glyph } from './Glyph.ts';
import type { Layer } from './layers.ts';
import type { Moment } from './Moment.ts';
import { orbitShapes } from './orbitShapes.ts';
import { PALETTE } from './palette.ts';
import { sensorShapes, sensorStates } from './sensorShapes.ts';
import {
  bodyAxisShapes,
  boresightShapes,
  ghostShapes,
  hullShapes,
  instrumentShapes,
  sweepShapes,
} from './spacecraftShapes.ts';
import { coneShapes, fieldAndNadirShapes, goalShapes, siteShapes, sunShapes } from './surroundingShapes.ts';
import type { Trails } from './Trails.ts';

/** With a reach of fewer pixels than this, the lesser arrows and the sweep are clutter. */
const REACH_FOR_DETAIL = 90;

export interface GlobeContent {
  readonly moment: Moment;
  /** The solid spacecraft; its colour is that of its boresight. */
  readonly main: GlobeTrack;
  /** Why its attitude is not known at this moment, if it is not. Only its place is drawn then. */
  readonly unknown?: string;
  readonly ghosts: readonly GlobeTrack[];
  readonly trails: Trails;
  /** The span that the timeline is zoomed to; all of the run if left out. */
  readonly visible?: Span;
  readonly hidden: readonly Layer[];
}

/** Everything but the Earth, in Earth-fixed metres. `reach` is the radius in pixels of the sphere of directions. */
export function globeShapes(content: GlobeContent, camera: Camera, reach: number): Shape[] {
  const { moment, main, ghosts, trails, visible, hidden } = content;
  const { world, aims, boresight } = moment;
  const detailed = reach >= REACH_FOR_DETAIL;
  const layer = (name: Layer, shapes: () => Shape[]): Shape[] => (hidden.includes(name) ? [] : shapes());
  const detail = (name: Layer, shapes: () => Shape[]): Shape[] => (detailed ? layer(name, shapes) : []);
  const glyphOf = (history: History): Glyph => new Glyph(moment, moment.turnOf(history), camera, reach);
  const glyph = glyphOf(main.history);
  const attitude = attitudeAt(main.history, moment.time);
  const { rate: rates } = main.history.signals;
  const rate = rates ? vec3At(rates, 3 * sampleIndexAt(main.history.t, moment.time)) : ZERO;
  const { span, track, trace } = trails.around(moment.time, visible);

  // An axis that a goal or a cone holds is always shown.
  const inCones = world.axes.filter(({ vector }) => world.cones.some(({ axis }) => isSameAxis(axis, vector)));
  const named = detailed && !hidden.includes('bodyAxes') ? world.axes : inCones;
  // The way that an axis takes round its cone is as much the point of a slew as the boresight's own.
  const followed = distinctAxes([boresight, ...inCones]);
  const sweeps = (history: History, stroke: (index: number) => Stroke): Shape[] =>
    detail('trace', () => followed.flatMap((axis, i) => sweepShapes(moment, glyph, history, axis, span, stroke(i))));
  const axes = distinctAxes([boresight, ...aims.map(({ axis }) => axis), ...named]);

  const surroundings = [
    ...layer('groundTrack', () => [
      { kind: 'line', points: track, colour: PALETTE.groundTrack, width: 1.2, opacity: 0.4 },
    ]),
    ...layer('orbit', () => orbitShapes(moment)),
    ...layer('sites', () => siteShapes(moment)),
  ];
  if (content.unknown)
    return [...surroundings, { kind: 'mark', at: moment.position, colour: PALETTE.bus, symbol: 'dot' }];

  return [
    ...surroundings,
    ...layer('trace', () =>
      trace.map((points): Line => ({ kind: 'line', points, colour: main.colour, width: 1.8, opacity: 0.6 })),
    ),
    ...layer('cones', () => coneStates(moment, attitude).flatMap((state) => coneShapes(glyph, state))),
    ...detail('sensors', () => sensorStates(moment, attitude, rate).flatMap((state) => sensorShapes(glyph, state))),
    ...hullShapes(moment, glyph, detailed),
    ...boresightShapes(moment, glyph, main.colour),
    ...goalShapes(moment, glyph, detailed),
    ...layer('vectors', () => sunShapes(moment, glyph)),
    ...instrumentShapes(glyph, axes.slice(1)),
    ...detail('vectors', () => fieldAndNadirShapes(moment, glyph)),
    ...detail('bodyAxes', () => bodyAxisShapes(glyph, axes)),
    ...sweeps(main.history, (i) => ({
      colour: i === 0 || ghosts.length > 0 ? main.colour : PALETTE.instrument,
      width: 2,
    })),
    ...layer('ghosts', () =>
      ghosts.flatMap(({ history, colour }) => [
        ...ghostShapes(moment, glyphOf(history), followed, colour),
        ...sweeps(history, () => ({ colour, width: 1.2 })),
      ]),
    ),
  ];
}
