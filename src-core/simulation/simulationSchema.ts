import { z } from 'zod';
import { controllerSchema } from '../control/controlLaws.ts';
import { estimatorSchema } from '../estimation/estimatorSchema.ts';
import { field, positive, section, vector } from '../input/fields.ts';
import { navigationSchema } from '../navigation/navigationSchema.ts';

const off = z.boolean().default(false);

const disturbancesSchema = z.strictObject({
  gravity_gradient: field(off, 'Gravity gradient', 'The torque that turns the long axis towards the Earth.'),
  drag: field(off, 'Drag', "Air pressure on the spacecraft's faces."),
  solar_pressure: field(off, 'Solar pressure', "Sunlight on the spacecraft's faces."),
  residual_dipole: field(off, 'Residual dipole', "The spacecraft's own magnetism, in the Earth's field."),
  constant_torque_N_m: field(
    vector.optional(),
    'Constant torque',
    'A torque that is fixed in the body, such as that of a misaligned thruster.',
    {
      unit: 'N·m',
      editor: 'vector',
    },
  ),
});

export const simulationSchema = z.strictObject({
  controller: field(
    controllerSchema.prefault({ type: 'plan' }),
    'Controller',
    'The control law. Gains that are left out are tuned automatically.',
  ),
  step_s: field(
    positive.min(1e-6).default(1),
    'Step',
    'The controller runs, and the motion takes one RK4 step, this often.',
    {
      usedBy: ['simulator', 'estimator'],
      unit: 's',
    },
  ),
  record_every_s: field(
    positive.optional(),
    'Record every',
    'The time between recorded rows, which is rounded to a whole number of steps. The verdict judges every step regardless.',
    {
      unit: 's',
      ifLeftOut: 'every step',
    },
  ),
  command_delay_steps: field(
    z.int().min(0).max(1000).default(0),
    'Command delay',
    'The number of steps from when a command is computed until it acts.',
    { unit: 'steps' },
  ),
  seed: field(z.int().default(0), 'Seed', 'The same seed gives the same noise, bit for bit.'),
  disturbances: section(
    disturbancesSchema,
    'Disturbances',
    'Torques on the true spacecraft. A controller is not told of them, but it can cancel the stated residual dipole. An estimator models all but the constant torque.',
    { usedBy: ['simulator', 'estimator'] },
  ),
  estimator: field(
    estimatorSchema.optional(),
    'Estimator',
    'A filter that finds the attitude and the rate from the spacecraft’s sensors. With one, the controller knows nothing else. If it is left out, the controller is given the truth plus the errors under Navigation.',
    { usedBy: ['simulator', 'estimator'], ifLeftOut: 'none', seeAlso: ['spacecraft.sensors'] },
  ),
  navigation: section(
    navigationSchema,
    'Navigation',
    'Errors in what the controller knows, for a flight with no estimator. If they are all zero, it knows the truth.',
  ),
});

export type SimulationSettings = z.output<typeof simulationSchema>;
export type DisturbanceSettings = z.output<typeof disturbancesSchema>;
