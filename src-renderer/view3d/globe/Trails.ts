import type { Span } from '../../../src-core/events/Span.ts';
import type { History } from '../../../src-core/history/History.ts';
import { transform } from '../../../src-core/math/mat3.ts';
import { norm, subtract, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { World } from './buildWorld.ts';
import { aboveGround, groundHit } from './ground.ts';
import { Moment } from './Moment.ts';

/** Of a longer run, the ground shows this many seconds around the cursor: about one low orbit. */
const WINDOW = 6000;
const SAMPLES = 500;
/** Lines lie this far above the ellipsoid, or the chord between two samples would dip under it. */
const LIFT = 4e3;
const LONGEST_CHORD = 400e3;

export interface GroundTrails {
  /** The times that they cover. */
  readonly span: Span;
  readonly track: readonly Vec3[];
  /** Where the boresight meets the ground, in pieces: it comes and goes over the horizon. */
  readonly trace: readonly (readonly Vec3[])[];
}

/** The lines that a run leaves on the ground, worked out once for each window of time. */
export class Trails {
  readonly #world: World;
  readonly #history: History | undefined;
  #kept?: GroundTrails;

  constructor(world: World, history: History | undefined) {
    this.#world = world;
    this.#history = history;
  }

  /** `visible` is the span that the timeline is zoomed to. */
  around(time: number, visible: Span = { from: 0, to: this.#world.mission.duration }): GroundTrails {
    const centre = (Math.round(time / (WINDOW / 4)) * WINDOW) / 4;
    const from = Math.max(visible.from, Math.min(centre - WINDOW / 2, visible.to - WINDOW));
    const to = Math.min(visible.to, from + WINDOW);
    if (this.#kept?.span.from !== from || this.#kept.span.to !== to) this.#kept = this.#sample(from, to);
    return this.#kept;
  }

  #sample(from: number, to: number): GroundTrails {
    const history = this.#history;
    const track: Vec3[] = [];
    const pieces: Vec3[][] = [[]];
    for (let i = 0; i <= SAMPLES; i++) {
      const moment = new Moment(this.#world, from + ((to - from) * i) / SAMPLES);
      if (i % 2 === 0) track.push(aboveGround(moment.position, LIFT));
      if (!history || moment.time > history.t[history.t.length - 1]) continue;
      const hit = groundHit(moment.position, transform(moment.turnOf(history), moment.boresight.vector));
      const last = pieces[pieces.length - 1].at(-1);
      if (last && (!hit || norm(subtract(hit, last)) > LONGEST_CHORD)) pieces.push([]);
      if (hit) pieces[pieces.length - 1].push(aboveGround(hit, LIFT));
    }
    return { span: { from, to }, track, trace: pieces.filter((piece) => piece.length > 1) };
  }
}
