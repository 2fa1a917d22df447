import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { transform } from '../../../src-core/math/mat3.ts';
import { cross, dot, norm, scale, subtract, type Vec3 } from '../../../src-core/math/vec3.ts';
import { EARTH_J2, EARTH_MU, EARTH_RADIUS } from '../../../src-core/orbit/constants.ts';
import { stateToGcrf, toGcrf } from '../../../src-core/orbit/frames.ts';
import { J2Propagator, propagateJ2 } from '../../../src-core/orbit/J2Propagator.ts';
import { propagateKepler } from '../../../src-core/orbit/propagateKepler.ts';
import type { StateVector } from '../../../src-core/orbit/Propagator.ts';
import { TablePropagator } from '../../../src-core/orbit/TablePropagator.ts';
import { Instant } from '../../../src-core/time/Instant.ts';

const START = Instant.parse('2026-03-01T12:00:00Z');
const LOW: StateVector = { position: [7e6, 0, 0], velocity: [0, 4700, 5900] };
const distance = (a: Vec3, b: Vec3) => norm(subtract(a, b));
const energy = ({ position, velocity }: StateVector) => dot(velocity, velocity) / 2 - EARTH_MU / norm(position);

describe('Kepler', () => {
  it('keeps energy and comes back on any conic', () => {
    const escape = Math.sqrt((2 * EARTH_MU) / 7e6);
    const speed = fc.oneof(
      fc.integer({ min: 3000, max: 30000 }),
      fc.constantFrom(escape, escape - 1e-6, escape + 1e-6),
    );
    const property = fc.property(
      speed,
      fc.integer({ min: -60, max: 60 }),
      fc.integer({ min: -3e6, max: 3e6 }),
      (v, climb, t) => {
        const angle = (climb * Math.PI) / 180;
        const initial: StateVector = { position: [7e6, 0, 0], velocity: [v * Math.sin(angle), v * Math.cos(angle), 0] };
        const later = propagateKepler(initial, t);
        expect(Math.abs(energy(later) - energy(initial))).toBeLessThan(1e-2);
        expect(distance(propagateKepler(later, -t).position, initial.position)).toBeLessThan(
          0.1 + 1e-9 * norm(later.position),
        );
      },
    );
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  it('reports a state that it cannot solve', () => {
    expect(() => propagateKepler({ position: [0, 0, 0], velocity: [1, 0, 0] }, 10)).toThrow(/no solution/);
  });
});

describe('J2', () => {
  const pole: Vec3 = [0, 0, 1];

  it('keeps the energy and the polar momentum for 30 days', () => {
    const total = (state: StateVector) => {
      const r = norm(state.position);
      return (
        energy(state) +
        ((EARTH_MU * EARTH_J2 * EARTH_RADIUS ** 2) / (2 * r ** 3)) * (3 * (state.position[2] / r) ** 2 - 1)
      );
    };
    const later = new J2Propagator(LOW, pole).stateAt(30 * 86400);
    expect(total(later) / total(LOW)).toBeCloseTo(1, 11);
    expect(cross(later.position, later.velocity)[2] / (7e6 * 4700)).toBeCloseTo(1, 11);
  });

  it('runs backwards', () => {
    const there = propagateJ2(LOW, pole, 86400);
    expect(distance(propagateJ2(there, pole, -86400).position, LOW.position)).toBeLessThan(1e-3);
  });
});

describe('a table of states', () => {
  const rowsOf = (stateAt: (t: number) => StateVector, times: number[]) =>
    times.map((t) => [t, ...scale(stateAt(t).position, 1e-3), ...scale(stateAt(t).velocity, 1e-3)]);
  const table = (...segments: { rows: number[][]; from_s?: number }[]) => ({
    type: 'table' as const,
    epoch: START.toIso(),
    segments,
  });
  // Point-mass motion is not what the table fills in with, so the whole of J2 is an unknown force to it.
  const kepler = (t: number) => propagateKepler(LOW, t);

  it('is within a centimetre with rows a minute apart, and its velocity is the rate of its position', () => {
    const orbit = new TablePropagator(table({ rows: rowsOf(kepler, [0, 60, 120]) }), START, 120);
    for (const t of [0, 17, 60, 90, 119]) {
      expect(distance(orbit.stateAt(t).position, kepler(t).position)).toBeLessThan(0.01);
      const rate = scale(subtract(orbit.stateAt(t + 0.01).position, orbit.stateAt(t - 0.01).position), 50);
      expect(distance(rate, orbit.stateAt(t).velocity)).toBeLessThan(1e-4);
    }
  });

  it('does not interpolate across a join, and refuses a gap', () => {
    const burnt = (t: number) =>
      propagateKepler({ ...kepler(120), velocity: scale(kepler(120).velocity, 1.01) }, t - 120);
    const before = { rows: rowsOf(kepler, [0, 60, 120]) };
    const orbit = new TablePropagator(table(before, { rows: rowsOf(burnt, [60, 120, 180]), from_s: 120 }), START, 180);
    expect(distance(orbit.stateAt(119.9).velocity, kepler(119.9).velocity)).toBeLessThan(1e-3);
    expect(distance(orbit.stateAt(120.1).velocity, burnt(120.1).velocity)).toBeLessThan(1e-3);

    const gapped = table(before, { rows: rowsOf(burnt, [180, 240]) });
    expect(() => new TablePropagator(gapped, START, 200)).toThrow(/gap between segments from 2026-03-01T12:02:00Z/);
    expect(() => new TablePropagator(gapped, START.plus(-1), 60)).toThrow(/runs from 2026-03-01T12:00:00Z/);
    expect(new TablePropagator(gapped, START.plus(180), 60).stateAt(0).position[0]).toBeCloseTo(
      burnt(180).position[0],
      6,
    );
  });
});

describe('frames', () => {
  it('gives a point that is fixed to the Earth the rate of its position', () => {
    const at = (t: number) => stateToGcrf('ITRF', START.plus(t), { position: [4e6, 3e6, 5e6], velocity: [0, 0, 0] });
    expect(distance(scale(subtract(at(1).position, at(-1).position), 0.5), at(0).velocity)).toBeLessThan(1e-3);
  });

  it("matches ERFA's frame bias and its true-of-date axes", () => {
    // The vector (1, 2, 3) of each frame in GCRF, by erfa.bp06 and erfa.pnm06a.
    const turned = (frame: 'EME2000' | 'TOD') => transform(toGcrf(frame, START), [1, 2, 3]);
    expect(distance(turned('EME2000'), [0.9999998998809, 1.999999830038, 3.000000146681])).toBeLessThan(1e-10);
    expect(distance(turned('TOD'), [1.01941423263, 1.994190258648, 2.997332119506])).toBeLessThan(2e-6);
  });

  it('does not depend on what was asked before', () => {
    const alone = toGcrf('ITRF', START.plus(0.05));
    toGcrf('ITRF', START.plus(1000));
    toGcrf('ITRF', START);
    expect(toGcrf('ITRF', START.plus(0.05))).toEqual(alone);
  });
});
