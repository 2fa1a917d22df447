import { z } from 'zod';
import { resolveAxis } from '../spacecraft/resolveAxis.ts';
import { bodyAxis, field, vector } from '../input/fields.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { dot, type Vec3 } from '../math/vec3.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import type { Actuator, Spacecraft } from '../spacecraft/Spacecraft.ts';
import { controllerProblem, type ControlContext, type ControlInput } from './Controller.ts';
import {
  compensatesFriction,
  friction_compensation,
  FrictionCompensator,
  frictionWarnings,
} from './FrictionCompensator.ts';
import { WheelBias } from './WheelBias.ts';
import { MinimumNorm, rankOf } from './MinimumNorm.ts';
import { describePlant, wheelsWorkingAt, type Plant } from './tuning.ts';

export const driveFields = {
  known_torque_N_m: field(
    vector.default([0, 0, 0]),
    'Known torque',
    'A body-fixed outside torque that the law cancels.',
    {
      unit: 'N·m',
      editor: 'vector',
    },
  ),
  control_axes: field(
    z.array(bodyAxis).min(1).max(3).default(['x', 'y', 'z']),
    'Control axes',
    "The body axes to control: x, y, z, one of the spacecraft's named axes, or a vector.",
  ),
  friction_compensation,
};

const BODY_AXES = new Map<string, Vec3>([
  ['x', [1, 0, 0]],
  ['y', [0, 1, 0]],
  ['z', [0, 0, 1]],
]);

/** Sends a torque to the working wheels by minimum norm, or to the ideal torquers if there are no wheels. */
export interface TorqueDrive {
  readonly sharing: MinimumNorm;
  /** Of the first driven actuator, in command order. */
  readonly offset: number;
  readonly plant: Plant;
  /** It cancels the wheels' stated friction. */
  readonly compensates: boolean;
  /** Writes the commands for a torque, with what keeps the wheels' least speed and cancels their friction. */
  send(input: ControlInput, torque: Float64Array, out: Float64Array): void;
  readonly warnings: readonly Problem[];
}

export function torqueDrive(
  controlAxes: readonly (string | Vec3)[],
  context: ControlContext,
  friction: { readonly setting?: boolean; readonly isTuned: boolean } = { isTuned: false },
): TorqueDrive {
  const { spacecraft, duration } = context.mission;
  const { wheels, torquers } = spacecraft;
  const layout = new ActuatorLayout(spacecraft);
  const controlled = resolveControlAxes(controlAxes, spacecraft);
  const spans = (actuators: readonly Actuator[]): boolean =>
    rankOf(actuators.map(({ axis }) => controlled.map((part) => dot(part, axis)))) === controlled.length;

  const working = wheels.length > 0 ? wheelsWorkingAt(spacecraft, 0) : torquers;
  if (!spans(working)) {
    const kind = wheels.length > 0 ? 'available wheels' : 'ideal torquers';
    const cause =
      wheels.length + torquers.length === 0
        ? 'this law drives wheels or ideal torquers, and the spacecraft has neither'
        : `the ${kind} do not span the ${controlled.length === 1 ? 'control axis' : `${controlled.length} control axes`}`;
    const fewer = working.length > 0 ? ', or name fewer control_axes' : '';
    throw new InputError(controllerProblem(`${cause}; use the lp or plan controller${fewer}`));
  }

  const failures = wheels.map(({ failsAt }) => failsAt).filter((t) => t < duration);
  const lostAt = Math.min(...failures.filter((t) => !spans(wheelsWorkingAt(spacecraft, t))));
  const lost = `from ${lostAt} s the wheels that still work do not span the control axes, so the attitude will drift; lp and plan can use magnetorquers too`;
  const sharing = new MinimumNorm(wheels.length > 0 ? wheels : torquers, controlled);
  const { offset } = wheels.length > 0 ? layout.wheels : layout.torquers;
  const compensates = compensatesFriction(friction.setting, friction.isTuned, spacecraft);
  const compensator = compensates ? new FrictionCompensator(context) : undefined;
  const bias = WheelBias.of(context);
  return {
    sharing,
    offset,
    plant: describePlant(context, working),
    compensates,
    warnings: [
      ...(Number.isFinite(lostAt) ? [controllerProblem(lost)] : []),
      ...frictionWarnings(friction.setting, spacecraft),
      ...(bias?.warnings() ?? []),
    ],
    send(input, torque, out) {
      sharing.share(input, torque, out, offset);
      bias?.addTo(input, out);
      compensator?.addTo(input, out);
    },
  };
}

function resolveControlAxes(axes: readonly (string | Vec3)[], spacecraft: Spacecraft): Vec3[] {
  const path = ['simulation', 'controller', 'control_axes'];
  const named = { ...spacecraft, axes: new Map([...BODY_AXES, ...spacecraft.axes]) };
  const resolved = axes.map((axis, i) => resolveAxis(named, axis, [...path, i]));
  if (rankOf(resolved) < resolved.length) {
    throw new InputError({
      path,
      message: 'these axes are not independent: one repeats another, or all lie in a plane',
    });
  }
  return resolved;
}
