import { expect, it } from 'vitest';
import { ReferenceTrack } from '../../../src-core/control/ReferenceTrack.ts';
import { goalAt, Reference } from '../../../src-core/guidance/Goal.ts';
import { arcTangent } from '../../../src-core/math/arcTangent.ts';
import { cubesat, largestGap, missionOf } from '../simulation/flying.ts';

const partsOf = ({ kind, attitude, direction, axis, rate, acceleration }: Reference) => [
  ...(kind === 'attitude' ? attitude : kind === 'direction' ? [...direction, ...axis] : []),
  ...rate,
  ...acceleration,
];

it.each([0.1, 1])('stays within 1e-9 of the exact reference across changes of goal, at a step of %d s', (step) => {
  const ground = { type: 'ground', latitude_deg: 50, longitude_deg: -140 };
  const goals = [
    { from_s: 20, type: 'attitude', frame: 'orbit', attitude: { mrp: [0.1, 0.5, 0] } },
    { from_s: 300.05, type: 'point', axis: 'camera', target: ground },
    { from_s: 900, type: 'free' },
    { from_s: 950, type: 'attitude', attitude: { mrp: [0.3, 0, 0] } },
    {
      from_s: 1000,
      type: 'point',
      axis: [1, 0, 0],
      target: { type: 'sun' },
      secondary: { axis: 'camera', target: { type: 'nadir' } },
    },
  ];
  const mission = missionOf(cubesat({ duration_s: 3000, goals }));
  const [track, exact] = [new ReferenceTrack(mission, step), new Reference()];
  let gap = 0;
  for (let i = 0; i * step <= 3000; i++) {
    const t = i * step;
    track.update({ t });
    goalAt(mission.goals, t).reference(t, exact);
    gap = Math.max(
      gap,
      track.reference.kind === exact.kind ? largestGap(partsOf(track.reference), partsOf(exact)) : Infinity,
    );
  }
  expect(gap).toBeLessThan(1e-9);
});

it('takes the arc tangent of a small number to the last digit', () => {
  for (let x = -0.06; x < 0.06; x += 7e-4) expect(Math.abs(arcTangent(x) / Math.atan(x) - 1)).toBeLessThan(3e-16);
});
