import { z } from 'zod';
import { direction, matrix, nonNegative, positive, vector } from '../input/fields.ts';
import { parseFields } from '../input/parseFields.ts';
import { add, unit, vec3At, ZERO, type Vec3 } from '../math/vec3.ts';
import { InputError } from '../input/InputError.ts';
import type { Body, TrackingInput } from './Feedforward.ts';
import { Allocator } from './lp/Allocator.ts';
import { DirectSolver } from './lp/DirectSolver.ts';
import { MrpFeedbackTorque } from './MrpFeedbackTorque.ts';
import { ServoTorque } from './ServoTorque.ts';
import { SteeringRate } from './SteeringRate.ts';

// The control laws for use outside a simulation. They are the very code that flies, behind plain, checked arguments.

const servoSettings = z.strictObject({
  P: nonNegative,
  Ki: nonNegative.optional(),
  integral_limit: nonNegative.optional(),
  known_torque_N_m: vector.optional(),
  inertia_kg_m2: matrix,
  wheels: z.array(z.object({ axis: direction, inertia_kg_m2: nonNegative })).default([]),
  /** The seconds between calls, which an integral needs. */
  step_s: positive.optional(),
});
const feedbackSettings = servoSettings.extend({ K: nonNegative });
const steeringSettings = z.strictObject({
  K1: nonNegative,
  K3: nonNegative,
  max_rate_deg_s: positive,
  feed_forward: z.boolean().optional(),
});

/** All in SI units and body axes. */
const motion = z.strictObject({
  /** The body rate less the reference's. */
  rateError: vector,
  referenceRate: vector.default([0, 0, 0]),
  referenceAcceleration: vector.default([0, 0, 0]),
  /** Relative to the body; zero if left out. */
  wheelMomenta: z.array(z.number()).optional(),
});
const feedbackInput = motion.extend({ mrp: vector });
const servoInput = motion.extend({
  /** The rate to follow, relative to the reference, and how fast it changes as seen from the body. */
  rate: vector.default([0, 0, 0]),
  acceleration: vector.default([0, 0, 0]),
});

const allocationInput = z.strictObject({
  torque: vector,
  /** In body axes, in tesla. */
  field: vector.default([0, 0, 0]),
  magnetorquers: z.array(z.object({ axis: direction, max_dipole_A_m2: positive })).default([]),
  wheels: z
    .array(z.object({ axis: direction, max_torque_N_m: positive, max_momentum_N_m_s: positive.optional() }))
    .default([]),
  wheelMomenta: z.array(z.number()).optional(),
});

/** Gives the torque on the body, in N·m. */
export interface TorqueLaw<Input> {
  (input: Input): Vec3;
  /** Forgets the integral. */
  reset(): void;
}

function bodyOf({ inertia_kg_m2: inertia, wheels, Ki, step_s }: z.output<typeof servoSettings>): Body {
  if (Ki && step_s === undefined)
    throw new InputError({ path: ['step_s'], message: 'is needed with Ki, to sum the integral' });
  return {
    inertia,
    wheels: wheels.map((wheel) => ({ axis: unit(wheel.axis), inertia: wheel.inertia_kg_m2, failsAt: Infinity })),
  };
}

function stateOf(
  rate: Vec3,
  wheelCount: number,
  momenta: readonly number[] = Array<number>(wheelCount).fill(0),
): Float64Array {
  if (momenta.length === wheelCount) return Float64Array.of(1, 0, 0, 0, ...rate, ...momenta);
  throw new InputError({
    path: ['wheelMomenta'],
    message: `needs one number for each wheel: ${wheelCount}, not ${momenta.length}`,
  });
}

function trackingInputOf(given: z.output<typeof motion>, { wheels }: Body, mrp: Vec3 = ZERO): TrackingInput {
  const { rateError, referenceRate, referenceAcceleration, wheelMomenta } = given;
  const error = {
    mrp: Float64Array.from(mrp),
    rateError: Float64Array.from(rateError),
    referenceRate: Float64Array.from(referenceRate),
    referenceAcceleration: Float64Array.from(referenceAcceleration),
  };
  return { t: 0, state: stateOf(add(rateError, referenceRate), wheels.length, wheelMomenta), error };
}

/** Gives a function from the errors to the torque on the body. Each call after the first adds a step to the integral. */
export function mrpFeedbackLaw(settings: z.input<typeof feedbackSettings>): TorqueLaw<z.input<typeof feedbackInput>> {
  const checked = parseFields(feedbackSettings, settings);
  const body = bodyOf(checked);
  const law = new MrpFeedbackTorque(checked, body, checked.step_s ?? 0);
  const torqueFor = (input: unknown): Vec3 => {
    const given = parseFields(feedbackInput, input);
    law.update(trackingInputOf(given, body, given.mrp));
    return vec3At(law.torque);
  };
  return Object.assign(torqueFor, { reset: () => law.integral.reset() });
}

/** Gives a function from the MRP error to the rate, relative to the reference, that the rate servo should follow. */
export function mrpSteeringLaw(
  settings: z.input<typeof steeringSettings>,
): (mrp: Vec3) => { rate: [number, number, number]; acceleration: [number, number, number] } {
  const law = new SteeringRate(parseFields(steeringSettings, settings));
  return (mrp) => {
    law.update(Float64Array.from(parseFields(vector, mrp)));
    return { rate: [...vec3At(law.rate)], acceleration: [...vec3At(law.acceleration)] };
  };
}

/** Gives a function from a rate to follow, on a reference that may move, to the torque on the body. */
export function rateServoLaw(settings: z.input<typeof servoSettings>): TorqueLaw<z.input<typeof servoInput>> {
  const checked = parseFields(servoSettings, settings);
  const body = bodyOf(checked);
  const law = new ServoTorque(checked, body, checked.step_s ?? 0);
  const torqueFor = (input: unknown): Vec3 => {
    const given = parseFields(servoInput, input);
    law.updateOnReference(trackingInputOf(given, body), {
      rate: Float64Array.from(given.rate),
      acceleration: Float64Array.from(given.acceleration),
    });
    return vec3At(law.torque);
  };
  return Object.assign(torqueFor, { reset: () => law.integral.reset() });
}

/** The commands that give as much of a torque as the limits allow, in its very direction, and the share α that they give. */
export function allocateTorque(input: z.input<typeof allocationInput>): {
  rods: number[];
  wheels: number[];
  share: number;
} {
  const { torque, field, magnetorquers, wheels, wheelMomenta } = parseFields(allocationInput, input);
  const commands = new Float64Array(magnetorquers.length + wheels.length);
  const actuators = {
    rods: magnetorquers.map((rod) => ({ axis: unit(rod.axis), maxCommand: rod.max_dipole_A_m2 })),
    wheels: wheels.map((wheel) => ({
      axis: unit(wheel.axis),
      maxCommand: wheel.max_torque_N_m,
      maxMomentum: wheel.max_momentum_N_m_s ?? Infinity,
      failsAt: Infinity,
    })),
  };
  const allocator = new Allocator(actuators, new DirectSolver(commands.length));
  allocator.observe({ t: 0, state: stateOf(ZERO, wheels.length, wheelMomenta), field: Float64Array.from(field) });
  allocator.allocate(Float64Array.from(torque), commands);
  return {
    rods: [...commands.subarray(0, allocator.firstWheel)],
    wheels: [...commands.subarray(allocator.firstWheel)],
    share: allocator.share,
  };
}
