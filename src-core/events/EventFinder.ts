import type { Orbit } from '../environment/Orbit.ts';
import type { TargetSettings } from '../guidance/goalSchema.ts';
import { buildTarget } from '../guidance/Target.ts';
import { InputError } from '../input/InputError.ts';
import { intervalAt } from '../math/intervalAt.ts';
import { transform, transpose } from '../math/mat3.ts';
import { DEGREE } from '../math/units.ts';
import { add, angleBetween, norm, scale, subtract, vec3At, type Vec3 } from '../math/vec3.ts';
import { EARTH_RADIUS, SUN_RADIUS } from '../orbit/constants.ts';
import { timeScaleOfMotion } from '../orbit/timeScaleOfMotion.ts';
import { Instant } from '../time/Instant.ts';
import { findPeak, findSpans } from './findSpans.ts';
import { Horizon, type Site } from '../environment/Horizon.ts';
import { intersectSpans, spansBetween, type Span } from './Span.ts';
import type { WindowSettings } from './windowSchema.ts';

/** The search steps by this share of the motion's time scale: a minute in low orbit. */
const STEP = 1 / 15;
/** Seconds. High up, it is the Earth's turning that sets the pace. */
const LONGEST_STEP = 600;

/** From entering the penumbra to leaving it. */
export interface Eclipse extends Span {
  /** While all of the Sun is hidden; null if the eclipse is only partial. */
  readonly umbra: Span | null;
}

/** In radians above the site's geodetic horizon. */
export interface AccessLimits {
  readonly minElevation?: number;
  readonly minSunElevation?: number;
}

export interface AccessWindow extends Span {
  /** When the spacecraft is highest within the window. The three angles, in radians, hold at that time. */
  readonly highestAt: number;
  readonly elevation: number;
  readonly offNadir: number;
  readonly sunElevation: number;
}

/**
 * Finds what rises and sets along an orbit, to a millisecond. Spans are cut off at the orbit's ends. Keep one finder for
 * many sites: they share its samples of the ground track.
 */
export class EventFinder {
  private readonly orbit: Orbit;
  private readonly times: number[] = [0];
  private readonly scratch = new Float64Array(3);
  private groundTrack?: Float64Array;

  constructor(orbit: Orbit) {
    this.orbit = orbit;
    for (let t = 0; t < orbit.duration; this.times.push(t)) {
      orbit.velocity(t, this.scratch);
      const timeScale = timeScaleOfMotion({ velocity: vec3At(this.scratch), position: this.position(t) });
      t = Math.min(orbit.duration, t + Math.min(LONGEST_STEP, STEP * timeScale));
    }
  }

  eclipses(): Eclipse[] {
    const umbras = this.shadow('umbra');
    return this.shadow('penumbra').map((span) => ({ ...span, umbra: intersectSpans([span], umbras).at(0) ?? null }));
  }

  /** While all of the Sun is seen. */
  sunlight(): Span[] {
    return spansBetween(this.shadow('penumbra'), this.orbit.duration);
  }

  /** While the line to the centre of a target is clear of a spherical Earth. For a ground site, ask for `access`. */
  visibility(target: TargetSettings): Span[] {
    if (target.type === 'ground') return this.access(target);
    const seen = buildTarget(target, this.orbit);
    return findSpans((t) => {
      seen.direction(t, this.scratch);
      return this.heightAboveLimb(t, vec3At(this.scratch));
    }, this.times);
  }

  access(site: Site, { minElevation = 0, minSunElevation }: AccessLimits = {}): AccessWindow[] {
    const horizon = new Horizon(site);
    const least = Math.sin(minElevation);
    const track = (this.groundTrack ??= Float64Array.from(this.times.flatMap((t) => this.earthFixedPosition(t))));
    const samples = new Float64Array(this.times.length).map((_, i) => horizon.sineOfElevation(track, 3 * i) - least);
    const margin = (t: number): number => horizon.sineOfElevation(this.earthFixedPosition(t)) - least;
    return findSpans(margin, this.times, samples)
      .flatMap((span) =>
        minSunElevation === undefined
          ? [span]
          : findSpans((t) => horizon.elevation(this.earthFixedSun(t)) - minSunElevation, this.timesIn(span)),
      )
      .map((span) => this.describeAccess(span, horizon));
  }

  /** When a site sees the spacecraft during a span and a step to either side. It does not search the rest of the orbit. */
  aboveHorizon(site: Site, { from, to }: Span): Span[] {
    const horizon = new Horizon(site);
    const times = this.times.slice(Math.max(0, intervalAt(this.times, from) - 1), intervalAt(this.times, to) + 3);
    return findSpans((t) => horizon.sineOfElevation(this.earthFixedPosition(t)), times);
  }

  /** When an activity may take place. `target` is its goal's, if that has one. */
  windows(window: WindowSettings, target?: TargetSettings): (Span | AccessWindow)[] {
    const { start, duration } = this.orbit;
    switch (window.type) {
      case 'access': {
        if (target?.type !== 'ground')
          throw new InputError('An access window needs a goal that points at a ground site');
        const { min_elevation_deg: craft, min_sun_elevation_deg: sun } = window;
        return this.access(target, {
          minElevation: craft * DEGREE,
          minSunElevation: sun === undefined ? undefined : sun * DEGREE,
        });
      }
      case 'visible':
        if (!target) throw new InputError('A visibility window needs a goal that points at a target');
        return this.visibility(target);
      case 'sunlight':
        return this.sunlight();
      case 'eclipse':
        return this.shadow('umbra');
      case 'time': {
        const [from, to] = [window.from, window.until].map((date) => Instant.parse(date).secondsSince(start));
        return intersectSpans([{ from, to }], [{ from: 0, to: duration }]);
      }
    }
  }

  private shadow(part: 'penumbra' | 'umbra'): Span[] {
    const edge = part === 'penumbra' ? 1 : -1;
    return findSpans((t) => {
      const sunRadius = Math.asin(SUN_RADIUS / this.orbit.sunDistance(t));
      return edge * sunRadius - this.heightAboveLimb(t, this.sunDirection(t));
    }, this.times);
  }

  private heightAboveLimb(t: number, direction: Vec3): number {
    const position = this.position(t);
    return angleBetween(direction, scale(position, -1)) - Math.asin(Math.min(1, EARTH_RADIUS / norm(position)));
  }

  private describeAccess(span: Span, horizon: Horizon): AccessWindow {
    const height = (t: number): number => horizon.sineOfElevation(this.earthFixedPosition(t));
    // A long window of a high orbit can have several peaks.
    const times = this.timesIn(span);
    const heights = times.map(height);
    const best = heights.reduce((top, value, i) => (value > heights[top] ? i : top), 0);
    const highestAt = findPeak(height, times[best - 1] ?? span.from, times[best + 1] ?? span.to);
    const position = this.earthFixedPosition(highestAt);
    return {
      ...span,
      highestAt,
      elevation: horizon.elevation(position),
      offNadir: angleBetween(position, subtract(position, horizon.place)),
      sunElevation: horizon.elevation(this.earthFixedSun(highestAt)),
    };
  }

  private timesIn({ from, to }: Span): number[] {
    const times = [from];
    for (let i = intervalAt(this.times, from) + 1; this.times[i] < to; i++) times.push(this.times[i]);
    return [...times, to];
  }

  private position(t: number): Vec3 {
    this.orbit.position(t, this.scratch);
    return vec3At(this.scratch);
  }

  private sunDirection(t: number): Vec3 {
    this.orbit.sun(t, this.scratch);
    return vec3At(this.scratch);
  }

  private earthFixedPosition(t: number): Vec3 {
    return transform(transpose(this.orbit.earthFixedToInertial(t)), this.position(t));
  }

  private earthFixedSun(t: number): Vec3 {
    const sun = add(this.position(t), scale(this.sunDirection(t), this.orbit.sunDistance(t)));
    return transform(transpose(this.orbit.earthFixedToInertial(t)), sun);
  }
}
