import type { Camera } from '../scene/Camera.ts';
import type { Line, Shape } from '../scene/Shape.ts';
import { isSameAxis } from './buildWorld.ts';
import { coneStates } from './coneStates.ts';
import type { GlobeTrack } from './GlobeTrack.ts';
import { Glyph } from './Glyph.ts';
import type { Layer } from './layers.ts';
import type { Moment } from './Moment.ts';
import { orbitShapes } from './orbitShapes.ts';
import { PALETTE } from './palette.ts';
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
const REACH_FOR_DETAIL = 75;

export interface GlobeContent {
  readonly moment: Moment;
  readonly main: GlobeTrack;
  readonly ghosts: readonly GlobeTrack[];
  readonly trails: Trails;
  readonly hidden: readonly Layer[];
}

/** Everything but the Earth, in Earth-fixed metres. `reach` is the radius in pixels of the sphere of directions. */
export function globeShapes(
  { moment, main, ghosts, trails, hidden }: GlobeContent,
  camera: Camera,
  reach: number,
): Shape[] {
  const layer = (name: Layer, shapes: () => Shape[]): Shape[] => (hidden.includes(name) ? [] : shapes());
  const detail = (name: Layer, shapes: () => Shape[]): Shape[] => (reach < REACH_FOR_DETAIL ? [] : layer(name, shapes));
  const { world } = moment;
  const glyph = new Glyph(moment.position, camera, reach);
  const turn = moment.turnOf(main.history);
  const { track, trace } = trails.around(moment.time);
  const watched = [...moment.aims.map(({ axis }) => axis.vector), ...world.cones.map(({ axis }) => axis)];
  const instruments = [...world.axes, ...moment.aims.map(({ axis }) => axis)].filter(
    ({ vector }, i, all) =>
      all.findIndex((other) => isSameAxis(other.vector, vector)) === i &&
      (watched.some((axis) => isSameAxis(axis, vector)) || (reach >= REACH_FOR_DETAIL && !hidden.includes('bodyAxes'))),
  );
  return [
    ...layer('groundTrack', () => [
      { kind: 'line', points: track, colour: PALETTE.groundTrack, width: 1.2, opacity: 0.4 },
    ]),
    ...layer('trace', () =>
      trace.map((points): Line => ({ kind: 'line', points, colour: PALETTE.boresight, width: 1.8, opacity: 0.6 })),
    ),
    ...layer('orbit', () => orbitShapes(moment)),
    ...layer('cones', () => coneStates(moment, turn).flatMap((state) => coneShapes(glyph, state))),
    ...hullShapes(moment, glyph, turn),
    ...boresightShapes(moment, glyph, turn),
    ...goalShapes(moment, glyph),
    ...layer('vectors', () => sunShapes(moment, glyph)),
    ...siteShapes(moment),
    ...instrumentShapes(moment, glyph, turn, instruments),
    ...detail('vectors', () => fieldAndNadirShapes(moment, glyph)),
    ...detail('bodyAxes', () => bodyAxisShapes(moment, glyph, turn)),
    ...detail('trace', () => sweepShapes(moment, glyph, main, PALETTE.boresight, 2)),
    ...layer('ghosts', () =>
      ghosts.flatMap((ghost) => [
        ...ghostShapes(moment, glyph, ghost),
        ...detail('trace', () => sweepShapes(moment, glyph, ghost, ghost.colour, 1.2)),
      ]),
    ),
  ];
}
