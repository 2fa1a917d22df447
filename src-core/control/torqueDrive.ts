import { z } from 'zod';
import { resolveAxis } from '../spacecraft/resolveAxis.ts';
import { bodyAxis, field, vector } from '../input/fields.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { dot, type Vec3 } from '../math/vec3.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import type { Actuator, Spacecraft } from '../spacecraft/Spacecraft.ts';
import { controllerProblem, type ControlContext } from './Controller.ts';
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
  readonly warnings: readonly Problem[];
}

export function torqueDrive(controlAxes: readonly (string | Vec3)[], context: ControlContext): TorqueDrive {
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
  return {
    sharing: new MinimumNorm(wheels.length > 0 ? wheels : torquers, controlled),
    offset: (wheels.length > 0 ? layout.wheels : layout.torquers).offset,
    plant: describePlant(context, working),
    warnings: Number.isFinite(lostAt) ? [controllerProblem(lost)] : [],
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
