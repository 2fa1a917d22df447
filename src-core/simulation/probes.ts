import type { SignalId } from '../history/signals.ts';
import { addCross, copyInto, rotateBackInto, turnBetweenInto } from '../math/inPlace.ts';
import { disturbanceTorque } from '../spacecraft/disturbances.ts';
import { actuatorsOf, RATE_OFFSET, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { ClosedLoop } from './ClosedLoop.ts';

/** Reads one signal off the loop. */
export interface Probe {
  readonly width: number;
  read(t: number, out: Float64Array, at: number): void;
}

export type Probes = Partial<Record<SignalId, Probe>>;

/** A probe for each signal that applies to this loop. Reading one changes nothing that the run depends on. */
export function probesOf(loop: ClosedLoop): Probes {
  return { ...motionProbes(loop), ...surroundingsProbes(loop), ...navigationProbes(loop), ...controlProbes(loop) };
}

function part(source: Float64Array, from: number, width: number): Probe {
  return { width, read: (_t, out, at) => copyInto(source, from, width, out, at) };
}

function scalar(valueAt: (t: number) => number): Probe {
  return { width: 1, read: (t, out, at) => void (out[at] = valueAt(t)) };
}

function vector(compute: (t: number, out: Float64Array) => void): Probe {
  const value = new Float64Array(3);
  return {
    width: 3,
    read(t, out, at) {
      compute(t, value);
      copyInto(value, 0, 3, out, at);
    },
  };
}

function angleBetween(from: Float64Array, to: Float64Array): Probe {
  const turn = new Float64Array(4);
  return scalar(() => {
    turnBetweenInto(from, to, turn);
    return 2 * Math.atan2(Math.sqrt(turn[1] * turn[1] + turn[2] * turn[2] + turn[3] * turn[3]), turn[0]);
  });
}

function motionProbes(loop: ClosedLoop): Probes {
  const { state, error, truth } = loop;
  const { wheels } = truth.spacecraft;
  const unlessFree = (source: Float64Array): Probe => ({
    width: 3,
    read(_t, out, at) {
      for (let k = 0; k < 3; k++) out[at + k] = error.free ? NaN : source[k];
    },
  });
  return {
    attitude: part(state, 0, 4),
    rate: part(state, RATE_OFFSET, 3),
    wheelMomentum: part(state, WHEEL_OFFSET, wheels.length),
    wheelSpeed: {
      width: wheels.length,
      read(_t, out, at) {
        for (let i = 0; i < wheels.length; i++) out[at + i] = state[WHEEL_OFFSET + i] / wheels[i].inertia;
      },
    },
    error: scalar(() => loop.errorAngle),
    errorMrp: unlessFree(error.mrp),
    rateError: unlessFree(error.rateError),
  };
}

function surroundingsProbes({ state, disturbances, truth: { orbit } }: ClosedLoop): Probes {
  const probes: Probes = {
    position: vector((t, out) => orbit.position(t, out)),
    velocity: vector((t, out) => orbit.velocity(t, out)),
    field: vector((t, out) => orbit.field(t, out)),
    sun: vector((t, out) => orbit.sun(t, out)),
    illumination: scalar((t) => orbit.illumination(t)),
  };
  const driver = new Float64Array(3);
  for (const [id, disturbance] of disturbances) {
    probes[id] = vector((t, out) => disturbanceTorque(disturbance, t, state, driver, out));
  }
  return probes;
}

/** Only of what differs from the truth. */
function navigationProbes({ state, navigation, controller, truth: { orbit } }: ClosedLoop): Probes {
  const { errors, offsets, magnetometers } = navigation;
  const probes: Probes = {};
  if (errors.active.has('attitude')) {
    probes.estimatedAttitude = part(navigation.state, 0, 4);
    probes.knowledgeError = angleBetween(state, navigation.state);
  }
  if (errors.active.has('rate')) probes.estimatedRate = part(navigation.state, RATE_OFFSET, 3);
  if (errors.active.has('delta_v')) probes.estimatedDeltaV = part(navigation.deltaV, 0, 3);
  if (!magnetometers.perfect) {
    probes.estimatedField = vector((t, out) => {
      if (!controller.usesField) navigation.measureField(t, state);
      copyInto(navigation.field, 0, 3, out, 0);
    });
  }
  if (!offsets) return probes;
  const offset = (quantity: 'position' | 'velocity'): Probe =>
    vector((t, out) => {
      orbit[quantity](t, out);
      for (let k = 0; k < 3; k++) out[k] += offsets[quantity][k];
    });
  if (errors.active.has('position')) probes.estimatedPosition = offset('position');
  if (errors.active.has('velocity')) probes.estimatedVelocity = offset('velocity');
  if (errors.active.has('sun')) {
    probes.estimatedSun = vector((t, out) => {
      orbit.sun(t, out);
      rotateBackInto(offsets.sunCorrection, out, out);
    });
  }
  return probes;
}

function controlProbes(loop: ClosedLoop): Probes {
  const { controller, state } = loop;
  const { applied, voltages } = loop.actuators;
  const { rods, wheels, torquers } = loop.truth.spacecraft;
  const probes: Probes = {
    rodCommand: part(applied, 0, rods.length),
    wheelCommand: part(applied, rods.length, wheels.length),
    torquerCommand: part(applied, rods.length + wheels.length, torquers.length),
  };
  if (applied.length > 0) probes.appliedTorque = appliedTorque(loop);
  if (wheels.some(({ voltage }) => voltage)) probes.wheelVoltage = part(voltages, 0, wheels.length);
  if (controller.requestedTorque) probes.requestedTorque = part(controller.requestedTorque, 0, 3);
  if (controller.allocationShare !== undefined)
    probes.allocationShare = scalar(() => controller.allocationShare ?? NaN);
  if (controller.plannedAttitude) probes.trackingError = angleBetween(controller.plannedAttitude, state);
  return probes;
}

function appliedTorque({ state, actuators: { applied }, truth: { spacecraft, orbit } }: ClosedLoop): Probe {
  const axes = actuatorsOf(spacecraft).map(({ axis }) => Float64Array.from(axis));
  const rodCount = spacecraft.rods.length;
  const field = new Float64Array(3);
  return vector((t, out) => {
    if (rodCount > 0) orbit.field(t, field);
    rotateBackInto(state, field, field);
    out[0] = out[1] = out[2] = 0;
    for (let i = 0; i < axes.length; i++) {
      if (i < rodCount) addCross(axes[i], field, applied[i], out);
      else for (let k = 0; k < 3; k++) out[k] += applied[i] * axes[i][k];
    }
  });
}
