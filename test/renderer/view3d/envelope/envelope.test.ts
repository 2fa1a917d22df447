import { describe, expect, it } from 'vitest';
import type { History } from '../../../../src-core/history/History.ts';
import { fromAxisAngle } from '../../../../src-core/math/quaternion.ts';
import { dot, norm } from '../../../../src-core/math/vec3.ts';
import { buildSpacecraft } from '../../../../src-core/spacecraft/buildSpacecraft.ts';
import { spacecraftSchema } from '../../../../src-core/spacecraft/spacecraftSchema.ts';
import { envelopeShapes, reachOf } from '../../../../src-renderer/view3d/envelope/envelopeShapes.ts';
import { fitsOf } from '../../../../src-renderer/view3d/envelope/fits.ts';
import { torquesAt } from '../../../../src-renderer/view3d/envelope/torquesAt.ts';

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const COLOURS = { wheels: 'w', rods: 'r', torquers: 't', requested: 'q', achieved: 'a', axes: 'x', field: 'f' };
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 12));

function craft(more: object = {}) {
  const wheel = { max_torque_N_m: 2e-3, max_momentum_N_m_s: 0.01, inertia_kg_m2: 1e-5 };
  return buildSpacecraft(
    spacecraftSchema.parse({
      inertia_kg_m2: AXES,
      magnetorquers: AXES.map((axis) => ({ axis, max_dipole_A_m2: 0.5 })),
      wheels: AXES.map((axis, i) => ({ axis, ...wheel, ...(i === 2 ? { fails_at_s: 10 } : {}) })),
      ...more,
    }),
  );
}

/** Turned 90° about z, so the inertial field along y lies along the body's x. */
function history(wheelTorque: number): History {
  const twice = (row: readonly number[]) => Float64Array.of(...row, ...row);
  return {
    t: Float64Array.of(0, 10),
    signals: {
      attitude: twice(fromAxisAngle([0, 0, 1], Math.PI / 2)),
      field: twice([0, 4e-5, 0]),
      rodCommand: twice([0, 0.25, 0]),
      wheelCommand: twice([wheelTorque, 0, 0]),
      requestedTorque: twice([1e-3, 0, -1e-5]),
    },
  };
}

describe('the torques at the cursor', () => {
  it('are m × B in body axes for the rods, and add up', () => {
    const { sets, achieved, field } = torquesAt(craft(), history(1e-3), 3);
    expect(sets[1].torque).toEqual(close([0, 0, -1e-5]));
    expect(achieved).toEqual(close([1e-3, 0, -1e-5]));
    for (const limit of sets[1].limits) expect(dot(limit, field!)).toBeCloseTo(0, 20);
  });

  it('lose a wheel when it fails', () => {
    const reach = (time: number) => reachOf(torquesAt(craft(), history(0), time).sets[0]);
    expect([reach(9), reach(10)]).toEqual(close([2e-3 * Math.sqrt(3), 2e-3 * Math.SQRT2]));
  });
});

describe('the envelope', () => {
  const shapesAt = (time: number, size: number) =>
    envelopeShapes(torquesAt(craft(), history(1e-3), time), size, COLOURS, 0.01);
  const faces = (time: number, colour: string) =>
    shapesAt(time, 4e-3).flatMap((shape) =>
      shape.kind === 'solid' && shape.colour === colour && shape.opacity ? shape.mesh : [],
    );

  it('is a solid for three wheels, and a polygon for two or for the rods', () => {
    expect([faces(0, 'w').length, faces(10, 'w').length, faces(0, 'r').length]).toEqual([6, 1, 1]);
  });

  it('cuts a long vector short and says by how much', () => {
    const mark = shapesAt(0, 2e-5)
      .filter((shape) => shape.kind === 'mark')
      .find(({ colour }) => colour === 'w')!;
    expect([mark.text, norm(mark.at)]).toEqual(['wheels (×42)', expect.closeTo(1.2)]);
  });

  it('is fitted to the smallest set that holds the torques', () => {
    expect([fitsOf(craft(), history(1e-3)).best, fitsOf(craft(), history(1e-6)).best]).toEqual(['wheels', 'rods']);
  });

  it('is fitted to the vectors for torquers with no limit', () => {
    const ideal = craft({ wheels: [], magnetorquers: [], ideal_torquers: AXES.map((axis) => ({ axis })) });
    const flown = { t: Float64Array.of(0), signals: { torquerCommand: Float64Array.of(1, 2, 2) } };
    expect(fitsOf(ideal, flown).best).toBe('vectors');
    expect(norm(torquesAt(ideal, flown, 0).achieved)).toBe(3);
  });
});
