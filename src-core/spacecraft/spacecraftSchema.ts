import { z } from 'zod';
import { direction, field, matrix, nonNegative, positive, section, share, vector } from '../input/fields.ts';
import { attitudeSchema } from './attitudeSchema.ts';
import { powerSchema } from './powerSchema.ts';

export const MAX_ACTUATORS_OF_A_KIND = 32;

const listOf = <T extends z.ZodType>(item: T, limit = MAX_ACTUATORS_OF_A_KIND): z.ZodDefault<z.ZodArray<T>> =>
  z.array(item).max(limit).default([]);

const magnetorquer = z.strictObject({
  axis: field(direction, 'Axis', 'The direction of its dipole, in body axes.'),
  max_dipole_A_m2: field(positive, 'Largest dipole', 'The hardware limit, in either direction.', { unit: 'A·m²' }),
  power_W: field(
    nonNegative.optional(),
    'Power at full dipole',
    'Its draw, which goes with the square of the dipole.',
    { unit: 'W' },
  ),
});

const friction = z.strictObject({
  coulomb_N_m: field(nonNegative.default(0), 'Coulomb', 'A constant torque against the spin.', { unit: 'N·m' }),
  viscous_N_m_s: field(
    nonNegative.default(0),
    'Viscous',
    'The torque against the spin for each rad/s of wheel speed.',
    { unit: 'N·m·s' },
  ),
});

const voltage = z
  .strictObject({
    min_V: field(nonNegative.default(0), 'Smallest voltage', 'This voltage is added to any command that is not zero.', {
      unit: 'V',
    }),
    max_V: field(positive, 'Largest voltage', 'The voltage of a full command.', { unit: 'V' }),
    gain_N_m_per_V: field(positive, 'Gain', 'The torque that the motor gives per volt.', { unit: 'N·m/V' }),
  })
  .refine(({ min_V, max_V }) => min_V < max_V, { path: ['min_V'], message: 'must be under max_V' });

const wheel = z.strictObject({
  axis: field(direction, 'Axis', 'The spin axis, in body axes.'),
  max_torque_N_m: field(positive, 'Largest torque', 'The hardware limit, in either direction.', { unit: 'N·m' }),
  max_momentum_N_m_s: field(positive, 'Largest momentum', 'The wheel is not sped up past this.', { unit: 'N·m·s' }),
  inertia_kg_m2: field(positive, 'Rotor inertia', 'The inertia of the rotor about its spin axis.', { unit: 'kg·m²' }),
  available: field(
    z.boolean().default(true),
    'Available',
    'Set to false for a wheel that is switched off. It keeps spinning, but takes no commands.',
  ),
  fails_at_s: field(nonNegative.optional(), 'Fails at', 'From this time on, the wheel takes no commands.', {
    unit: 's',
    ifLeftOut: 'never',
  }),
  friction: field(friction.optional(), 'Friction', 'Bearing friction. It is simulated; the planner leaves it out.', {
    usedBy: ['simulator'],
  }),
  voltage: field(voltage.optional(), 'Voltage drive', 'In simulation, the command reaches the motor as a voltage.', {
    usedBy: ['simulator'],
  }),
  idle_power_W: field(nonNegative.optional(), 'Idle power', 'What it draws whenever it is switched on.', { unit: 'W' }),
  power_W: field(
    nonNegative.optional(),
    'Power at full torque',
    'Its draw on top of the idle power, which goes with the size of the torque.',
    { unit: 'W' },
  ),
});

const idealTorquer = z.strictObject({
  axis: field(direction, 'Axis', 'The direction of its torque, in body axes.'),
  max_torque_N_m: field(positive.optional(), 'Largest torque', 'The hardware limit, in either direction.', {
    unit: 'N·m',
    ifLeftOut: 'unlimited',
  }),
});

const face = z
  .strictObject({
    area_m2: field(positive, 'Area', 'The area of the face.', { unit: 'm²' }),
    normal: field(direction, 'Normal', 'The outward normal of the face, in body axes.'),
    center_m: field(vector.default([0, 0, 0]), 'Centre', 'The centre of the face, in body axes.', { unit: 'm' }),
    drag_coefficient: field(nonNegative.default(2.2), 'Drag coefficient', 'The drag coefficient C_D of the face.'),
    specular: field(share.default(0), 'Specular', 'The share of sunlight reflected as by a mirror.'),
    diffuse: field(share.default(0), 'Diffuse', 'The share of sunlight scattered.'),
  })
  .refine(({ specular, diffuse }) => specular + diffuse <= 1 + 1e-12, {
    path: ['diffuse'],
    message: 'specular and diffuse add up to more than 1: a face cannot reflect more light than it gets',
  });

export const spacecraftSchema = z.strictObject({
  mass_kg: field(
    positive.optional(),
    'Mass',
    'It is used only to work out the inertia of a box, and does not affect the results.',
    {
      unit: 'kg',
      descriptive: true,
    },
  ),
  inertia_kg_m2: field(
    matrix,
    'Inertia',
    'The inertia tensor about the centre of mass, in body axes, with the wheels included. Its off-diagonal elements are minus the products of inertia: Jxy = −∫xy dm.',
    {
      unit: 'kg·m²',
    },
  ),
  center_of_mass_m: field(
    vector.default([0, 0, 0]),
    'Centre of mass',
    'Its position in body axes. It sets the lever arms of drag and sunlight on the faces.',
    {
      unit: 'm',
    },
  ),
  axes: field(
    z.record(z.string(), direction).default({}),
    'Named axes',
    'Directions in the body, such as a camera’s, that goals and cones can name.',
  ),
  magnetorquers: field(
    listOf(magnetorquer),
    'Magnetorquers',
    'Rods or coils. A dipole m in the Earth’s field B gives the torque m × B.',
  ),
  wheels: field(listOf(wheel), 'Reaction wheels', 'A wheel’s command is the torque that it puts on the body.'),
  ideal_torquers: field(listOf(idealTorquer), 'Ideal torquers', 'Pure torque about a body axis, as from thrusters.'),
  residual_dipole_A_m2: field(
    vector.default([0, 0, 0]),
    'Residual dipole',
    'The spacecraft’s own magnetic dipole, in body axes.',
    {
      unit: 'A·m²',
    },
  ),
  faces: field(listOf(face, 1000), 'Faces', 'Flat plates on which drag and sunlight push.'),
  power: field(powerSchema.optional(), 'Power', 'The solar panels, the loads and the battery.'),
});

export const initialSchema = section(
  z.strictObject({
    frame: field(
      z.enum(['inertial', 'orbit', 'goal']).default('inertial'),
      'Relative to',
      'What the attitude and the body rate are measured from. With the first goal, and both left at zero, the spacecraft starts on that goal and moving with it.',
      { choices: { inertial: 'Inertial (GCRF)', orbit: 'Orbit (Hill)', goal: 'The first goal' } },
    ),
    attitude: field(
      attitudeSchema.optional(),
      'Attitude',
      'The attitude of the body in that frame. If it is left out, their axes coincide.',
    ),
    rate_deg_s: field(vector.default([0, 0, 0]), 'Body rate', 'The rate relative to that frame, in body axes.', {
      unit: '°/s',
    }),
    wheel_speeds_rpm: field(
      z.array(z.number()).optional(),
      'Wheel speeds',
      'One speed for each wheel, relative to the body.',
      { unit: 'rpm', ifLeftOut: 'stopped' },
    ),
  }),
  'Initial state',
  'The attitude, rate and wheel speeds at the start.',
  { usedBy: ['planner', 'simulator', 'verdict'] },
);

export type SpacecraftSettings = z.output<typeof spacecraftSchema>;
export type InitialSettings = z.output<typeof initialSchema>;
