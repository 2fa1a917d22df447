import { withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { withoutEmptyGroups } from '../../stores/withoutEmptyGroups.ts';
import { namedAxes, POSITIVE_AXES } from '../../stores/bodyAxes.ts';
import { boxFaces, boxInertia, type BoxSize } from './box.ts';

const PYRAMID = [
  [1, 1, 1],
  [-1, 1, 1],
  [-1, -1, 1],
  [1, -1, 1],
];

function body(mass_kg: number, size: BoxSize): JsonObject {
  return { mass_kg, inertia_kg_m2: boxInertia(mass_kg, size), faces: boxFaces(size) };
}

function rods(max_dipole_A_m2: number): JsonObject[] {
  return POSITIVE_AXES.map((axis) => ({ axis, max_dipole_A_m2 }));
}

function wheels(
  axes: readonly number[][],
  max_torque_N_m: number,
  max_momentum_N_m_s: number,
  inertia_kg_m2: number,
): JsonObject[] {
  return axes.map((axis) => ({ axis, max_torque_N_m, max_momentum_N_m_s, inertia_kg_m2 }));
}

/** Uniform boxes with actuators typical of their class: a start, not any maker's hardware. */
export const SPACECRAFT_PRESETS = {
  '1U with three rods': { ...body(1.3, [0.1, 0.1, 0.1135]), axes: { camera: [0, 0, 1] }, magnetorquers: rods(0.1) },
  '3U with one wheel': {
    ...body(4, [0.1, 0.1, 0.34]),
    axes: { camera: [0, 1, 0] },
    magnetorquers: rods(0.2),
    wheels: wheels([POSITIVE_AXES[2]], 0.0023, 0.0036, 5.7e-6),
  },
  '6U with three wheels': {
    ...body(12, [0.1, 0.226, 0.34]),
    axes: { camera: [0, 0, 1], tracker: [1, 0, 0], panel: [0, 1, 0] },
    magnetorquers: rods(0.6),
    wheels: wheels(POSITIVE_AXES, 0.002, 0.015, 2.4e-5),
  },
  '750 kg with four wheels': {
    ...body(750, [2, 2.4, 3]),
    axes: { camera: [0, 0, 1] },
    wheels: wheels(PYRAMID, 0.2, 50, 0.08),
  },
} satisfies Record<string, JsonObject>;

const SIZED_BY_THE_ACTUATORS = [
  ['initial', 'wheel_speeds_rpm'],
  ['planner', 'constraints', 'u_max'],
];

/** Swaps the spacecraft. Axes that the preset lacks stay, since goals use them, and so do power and sensors; lists that counted actuators go. */
export function withSpacecraft(document: JsonObject, preset: JsonObject): JsonObject {
  const axes = { ...namedAxes(document), ...namedAxes({ spacecraft: preset }) };
  const kept = Object.entries(document.spacecraft ?? {}).filter(([key]) => key === 'power' || key === 'sensors');
  return SIZED_BY_THE_ACTUATORS.reduce<JsonObject>(
    (edited, path) => withoutEmptyGroups(withValueAt(edited, path, undefined), path.slice(0, -1)),
    { ...document, spacecraft: { ...preset, axes, ...Object.fromEntries(kept) } },
  );
}
