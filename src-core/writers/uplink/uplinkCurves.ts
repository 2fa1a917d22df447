import { median } from '../../math/median.ts';
import { multiply, quaternionAt } from '../../math/quaternion.ts';
import { clamp, DEGREE } from '../../math/units.ts';
import { scale, vec3At } from '../../math/vec3.ts';
import type { TrackingGains } from '../../planner/Plan.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { principalMoments } from '../../spacecraft/inertia.ts';
import { RATE_OFFSET, WHEEL_OFFSET, type Spacecraft } from '../../spacecraft/Spacecraft.ts';
import { UPLINK_TOLERANCE_DEG } from '../exportFormats.ts';
import type { PlanCurves } from '../PlanCurves.ts';
import type { Curve } from './fitTrack.ts';

/** An impulse may be off by what turns the body through the tolerance in this many seconds. */
const RESPONSE = 1;
/** The errors of the rate and the momenta act only through feedback, and average out, so they may be this much larger. */
const RATE_SLACK = 3;
/** Teslas: the strongest field in low orbit, which turns a rod's error into the largest torque. */
const STRONGEST_FIELD = 5e-5;
/**
 * At the usual tolerance, a gain may be off by this share of the largest gain of its kind. With torque about every axis,
 * feedback has a wide gain margin, and rods only unload momentum.
 */
const GAIN_SHARES = { underactuated: 0.03, torque: 0.1, unloading: 0.25 };
/** Gains die away towards the end of a plan, where nothing depends on them. They count as this share of their median. */
const LEAST_GAIN = 0.5;

function columns(plan: PlanCurves, width: number, of: (state: Float64Array) => ArrayLike<number>): Float64Array {
  const out = new Float64Array(width * plan.t.length);
  plan.t.forEach((_, row) => out.set(of(plan.row(row)), row * width));
  return out;
}

/** For each time and gain, the largest of its kind: those from one part of δx to one kind of actuator. */
export function gainSizes(gains: TrackingGains, spacecraft: Spacecraft): (row: number, component: number) => number {
  const layout = new ActuatorLayout(spacecraft);
  const states = 6 + spacecraft.wheels.length;
  const kinds = Array.from({ length: layout.count * states }, (_, i) => {
    const group = layout.groups.indexOf(layout.groupOf(Math.floor(i / states)));
    return 3 * group + Math.min(2, Math.floor((i % states) / 3));
  });
  const sizes = Array.from({ length: 3 * layout.groups.length }, () => new Float64Array(gains.t.length));
  gains.values.forEach((gain, i) => {
    const [row, own] = [Math.floor(i / kinds.length), sizes[kinds[i % kinds.length]]];
    own[row] = Math.max(own[row], Math.abs(gain));
  });
  const floors = sizes.map((own) => LEAST_GAIN * (median(own.filter(Boolean)) || 1));
  return (row, component) => Math.max(floors[kinds[component]], sizes[kinds[component]][row]);
}

/** What the four tracks are fitted to, each with the tolerance that matches the attitude's. `lead` is the plan's start. */
export function uplinkCurves(
  plan: PlanCurves,
  gains: TrackingGains,
  spacecraft: Spacecraft,
  lead: number,
  tolerance: number,
): Record<'attitude' | 'momenta' | 'impulses' | 'gains', Curve> {
  const t = plan.t.map((time) => time + lead);
  const layout = new ActuatorLayout(spacecraft);
  const wheels = spacecraft.wheels.length;
  const rateTolerance = tolerance / RESPONSE;
  const momentumTolerance = principalMoments(spacecraft.inertia)[0] * rateTolerance;
  const impulseTolerances = layout.actuators.map(
    (_, i) => momentumTolerance / (layout.groupOf(i) === layout.rods ? STRONGEST_FIELD : 1),
  );
  const gainScale = clamp(Math.sqrt(tolerance / (UPLINK_TOLERANCE_DEG.usual * DEGREE)), 0.1, 1);
  const sizeOf = gainSizes(gains, spacecraft);
  const isUnderactuated = layout.count - layout.rods.count < 3;
  const shares = layout.actuators.map(
    (_, i) =>
      GAIN_SHARES[isUnderactuated ? 'underactuated' : layout.groupOf(i) === layout.rods ? 'unloading' : 'torque'],
  );
  return {
    // A quaternion that is off by e turns the attitude by 2 e at most.
    attitude: {
      width: 4,
      t,
      values: columns(plan, 4, (state) => state.subarray(0, 4)),
      slopes: columns(plan, 4, (state) =>
        multiply(quaternionAt(state), [0, ...scale(vec3At(state, RATE_OFFSET), 0.5)]),
      ),
      slopeTolerance: (RATE_SLACK * rateTolerance) / 4,
      isVector: true,
      tolerance: () => tolerance / 2,
    },
    momenta: {
      width: wheels,
      t,
      values: columns(plan, wheels, (state) => state.subarray(WHEEL_OFFSET)),
      tolerance: () => RATE_SLACK * momentumTolerance,
    },
    // A command jumps at each knot, but the body feels only its integral.
    impulses: { width: layout.count, t, values: plan.impulses, tolerance: (_, i) => impulseTolerances[i] },
    gains: {
      width: gains.values.length / gains.t.length,
      t: gains.t.map((time) => time + lead),
      values: gains.values,
      tolerance: (row, component) => gainScale * shares[Math.floor(component / (6 + wheels))] * sizeOf(row, component),
    },
  };
}
