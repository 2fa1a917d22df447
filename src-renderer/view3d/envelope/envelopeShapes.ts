import { torqueEnvelope } from '../../../src-core/control/torqueEnvelope.ts';
import { formatNumber } from '../../../src-core/math/formatQuantity.ts';
import { norm, scale, unit, ZERO, type Vec3 } from '../../../src-core/math/vec3.ts';
import { arrow } from '../scene/arrow.ts';
import { UNTURNED } from '../scene/meshes.ts';
import type { Line, Shape, Stroke } from '../scene/Shape.ts';
import type { ActuatorKind, ActuatorSet, Torques } from './torquesAt.ts';

export type EnvelopeColours = Readonly<Record<ActuatorKind | 'requested' | 'achieved' | 'axes' | 'field', string>>;

/** In units of the torque that the picture is fitted to. */
const LONGEST_VECTOR = 1.2;
/** Of a set that reaches farther than this, faces would only tint the whole picture. */
const LARGEST_FILLED = 3;

/** The largest torque that a set can give in any direction. */
export function reachOf({ limits }: ActuatorSet): number {
  return Math.max(0, ...torqueEnvelope(limits).edges.flat().map(norm));
}

function setShapes({ limits }: ActuatorSet, colour: string, size: number): Shape[] {
  const { rank, faces, edges } = torqueEnvelope(limits.map((limit) => scale(limit, 1 / size)));
  if (rank === 1) return edges.map((points): Line => ({ kind: 'line', points, colour, width: 7, opacity: 0.35 }));
  const lines = edges.map((points): Line => ({ kind: 'line', points, colour, width: 1.2, opacity: 0.8 }));
  if (edges.flat().some((point) => norm(point) > LARGEST_FILLED)) return lines;
  const pose = { origin: ZERO, matrix: UNTURNED };
  return [{ kind: 'solid', mesh: faces, pose, colour, opacity: rank === 2 ? 0.22 : 0.11, flat: rank === 2 }, ...lines];
}

/** One that is too long for the picture is cut short, and says how much longer it is. */
function vectorShapes(vector: Vec3, name: string, stroke: Stroke, pixel: number): Shape[] {
  const excess = Math.max(1, norm(vector) / LONGEST_VECTOR);
  const tip = scale(vector, 1 / excess);
  if (norm(tip) < 4 * pixel) return [];
  const text = excess > 1.05 ? `${name} (×${formatNumber(excess, 2)})` : name;
  return [...arrow(ZERO, tip, stroke, pixel), { kind: 'mark', at: tip, colour: stroke.colour, text, clearance: 4 }];
}

/** Body axes, each set's envelope and the torque vectors, scaled so that a torque of `size` has length 1. */
export function envelopeShapes(torques: Torques, size: number, colours: EnvelopeColours, pixel: number): Shape[] {
  const { sets, requested, achieved, field } = torques;
  const scaled = (torque: Vec3): Vec3 => scale(torque, 1 / size);
  const guide = (tip: Vec3, colour: string, text: string, dashed: boolean): Shape[] => [
    {
      kind: 'line',
      points: [dashed ? ZERO : scale(tip, -1), tip],
      colour,
      width: 1,
      opacity: dashed ? 0.9 : 0.35,
      dashed,
    },
    { kind: 'mark', at: tip, colour, text, minor: true },
  ];
  // With one kind of actuator, its torque is the achieved one.
  const parts = sets.length > 1 ? sets : [];
  const sumLines = parts
    .filter(({ torque }) => Math.max(norm(torque), norm(achieved)) < LONGEST_VECTOR * size)
    .map(({ torque }): Line => ({
      kind: 'line',
      points: [scaled(torque), scaled(achieved)],
      colour: colours.axes,
      width: 1,
      dashed: true,
    }));
  return [
    ...sets.flatMap((set) => setShapes(set, colours[set.kind], size)),
    ...(requested
      ? vectorShapes(scaled(requested), 'requested', { colour: colours.requested, width: 5, opacity: 0.45 }, pixel)
      : []),
    ...parts.flatMap(({ kind, torque }) =>
      vectorShapes(scaled(torque), kind, { colour: colours[kind], width: 2.5 }, pixel),
    ),
    ...vectorShapes(scaled(achieved), 'achieved', { colour: colours.achieved, width: 1.6 }, pixel),
    ...sumLines,
    ...UNTURNED.flatMap((axis, i) => guide(axis, colours.axes, 'XYZ'[i], false)),
    ...(field && norm(field) > 0 ? guide(unit(field), colours.field, 'field', true) : []),
  ];
}
