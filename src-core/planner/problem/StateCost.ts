import type { Reference } from '../../guidance/Goal.ts';
import { TrackingError } from '../../guidance/TrackingError.ts';
import { addCross, crossInto, dot3, rotateBackInto } from '../../math/inPlace.ts';
import { RATE_OFFSET, WHEEL_OFFSET, type Wheel } from '../../spacecraft/Spacecraft.ts';
import type { CostSettings } from '../settings/passSchema.ts';
import { COST_TERMS } from '../Plan.ts';
import type { Expansion } from '../solver/ControlProblem.ts';
import { angleShape, type AngleShape } from './angleShapes.ts';

const ANGLE = COST_TERMS.indexOf('angle');
const RATE = COST_TERMS.indexOf('rate');
const WHEELS = COST_TERMS.indexOf('wheels');

/** Under this angle the axis of the error is lost in rounding, and f′(θ)/θ is f″(0). */
const TINY_ANGLE = 1e-9;

/** angle·f(θ) + ½ ang_vel ‖δω‖² + ½ ang_vel_mag ‖ω‖² + ang_vel_err_dir (e·δω) + the wheels' terms, at one knot. */
export class StateCost {
  private readonly settings: CostSettings;
  private readonly shape: AngleShape;
  private angleWeight = 0;
  private rateErrorWeight = 0;
  private rateWeight = 0;
  private closingWeight = 0;
  private readonly isLast: boolean;
  private share = 1;
  private momenta: Float64Array = new Float64Array(0);
  private readonly maxMomentum: Float64Array;
  private readonly error = new TrackingError();
  private readonly byTurn = new Float64Array(3);
  private readonly target = new Float64Array(3);
  private readonly scratch = new Float64Array(3);

  constructor(settings: CostSettings, wheels: readonly Wheel[], isLast: boolean) {
    this.settings = settings;
    this.shape = angleShape(settings);
    this.isLast = isLast;
    this.maxMomentum = Float64Array.from(wheels, (wheel) => wheel.maxMomentum);
  }

  weigh(share: number, emphasis: { angle: number; rate: number }, momenta: Float64Array): void {
    const { settings, isLast } = this;
    this.share = share;
    this.momenta = momenta;
    this.angleWeight = emphasis.angle * share * (isLast ? settings.angle_N : settings.angle);
    this.rateErrorWeight = emphasis.rate * share * (isLast ? settings.ang_vel_N : settings.ang_vel);
    this.rateWeight = share * (isLast ? settings.ang_vel_mag_N : settings.ang_vel_mag);
    this.closingWeight = share * (isLast ? settings.ang_vel_err_dir_N : settings.ang_vel_err_dir);
  }

  add(reference: Reference, state: Float64Array, terms: Float64Array): void {
    const { error, maxMomentum } = this;
    error.update(reference, state);
    if (!error.free) terms[ANGLE] += this.angleWeight * this.shape.value(error.angle);
    const rateSquared = state[RATE_OFFSET] ** 2 + state[RATE_OFFSET + 1] ** 2 + state[RATE_OFFSET + 2] ** 2;
    terms[RATE] +=
      0.5 * (this.rateErrorWeight * dot3(error.rateError, error.rateError) + this.rateWeight * rateSquared) +
      this.closingWeight * dot3(error.vector, error.rateError);

    const { rw_AM_weight, RWh_ok_mult, RWh_max_mult, rw_stic_weight, RWh_stiction_mult } = this.settings;
    for (let w = 0; w < maxMomentum.length; w++) {
      const z = Math.abs(state[WHEEL_OFFSET + w]) / maxMomentum[w];
      const excess = Math.max(0, z - RWh_max_mult) / (1 - RWh_max_mult);
      const stuck = Math.max(0, 1 - z / RWh_stiction_mult);
      const off = (state[WHEEL_OFFSET + w] - this.momenta[w]) / maxMomentum[w];
      terms[WHEELS] +=
        0.5 *
        this.share *
        (rw_AM_weight * (RWh_ok_mult * off * off + excess * excess) + rw_stic_weight * stuck * stuck);
    }
  }

  /** Adds the exact gradient and the Gauss–Newton Hessian. */
  expand(reference: Reference, state: Float64Array, out: Expansion): void {
    const { error, byTurn, rateErrorWeight, rateWeight } = this;
    const { size, gradient, hessian } = out;
    error.update(reference, state);
    const { rateError, referenceRate: r } = error;
    byTurn[0] = byTurn[1] = byTurn[2] = 0;
    for (let i = 0; i < 3; i++) {
      gradient[i] += rateErrorWeight * rateError[i] + rateWeight * state[RATE_OFFSET + i];
      hessian[i * (size + 1)] += rateErrorWeight + rateWeight;
    }
    // The goal's rate r is fixed in space, so a turn of the body changes δω by δθ × r.
    const goalRateSquared = dot3(r, r);
    if (goalRateSquared > 0) {
      addCross(r, rateError, rateErrorWeight, byTurn);
      for (let i = 0; i < 3; i++) {
        hessian[i * size + 3 + ((i + 1) % 3)] += rateErrorWeight * r[(i + 2) % 3];
        hessian[i * size + 3 + ((i + 2) % 3)] -= rateErrorWeight * r[(i + 1) % 3];
        for (let j = i; j < 3; j++) {
          hessian[(3 + i) * size + 3 + j] += rateErrorWeight * ((i === j ? goalRateSquared : 0) - r[i] * r[j]);
        }
      }
    }
    if (!error.free) this.expandAngle(reference, out);
    if (!error.free && this.closingWeight > 0) this.expandClosing(reference, state, out);
    for (let i = 0; i < 3; i++) gradient[3 + i] += byTurn[i];
    this.expandWheels(state, out);
  }

  /**
   * The curvature is f′/θ on the rotation vector, or across the boresight for a pointing goal: the quadratic whose
   * minimum is the goal itself. Unlike the exact Hessian it is never negative, and stays bounded at 180°.
   */
  private expandAngle({ kind, axis: boresight }: Reference, { size, hessian }: Expansion): void {
    const { angleWeight, shape, byTurn } = this;
    const { angle, vector } = this.error;
    const isOnGoal = angle < TINY_ANGLE;
    const toAxis = isOnGoal ? 0 : 1 / Math.sqrt(dot3(vector, vector));
    const slope = angleWeight * shape.slope(angle);
    const across = isOnGoal ? angleWeight * shape.curvature(0) : slope / angle;
    // Only type 1 bends more sharply than that quadratic.
    const extra =
      this.settings.ang_cost_func_type === 1 ? Math.max(0, angleWeight * shape.curvature(angle) - across) : 0;
    const roll = kind === 'direction' ? across : 0;
    for (let i = 0; i < 3; i++) {
      byTurn[i] += slope * toAxis * vector[i];
      hessian[(3 + i) * (size + 1)] += across;
      for (let j = i; j < 3; j++) {
        hessian[(3 + i) * size + 3 + j] +=
          extra * toAxis * toAxis * vector[i] * vector[j] - roll * boresight[i] * boresight[j];
      }
    }
  }

  /** The gradient of e·δω. Its Hessian is a saddle, which Gauss–Newton leaves out. */
  private expandClosing(reference: Reference, state: Float64Array, { gradient }: Expansion): void {
    const { closingWeight: weight, byTurn, target: g, scratch } = this;
    const { vector: e, rateError, referenceRate, angle } = this.error;
    const cosine = Math.cos(angle / 2);
    for (let i = 0; i < 3; i++) gradient[i] += weight * e[i];
    addCross(referenceRate, e, weight, byTurn);
    if (reference.kind === 'attitude') {
      for (let i = 0; i < 3; i++) byTurn[i] += 0.5 * weight * cosine * rateError[i];
      addCross(rateError, e, 0.5 * weight, byTurn);
    } else if (cosine > 1e-6) {
      // e = g × b / 2cos(θ/2)
      rotateBackInto(state, reference.direction, g);
      crossInto(reference.axis, rateError, scratch);
      addCross(scratch, g, weight / (2 * cosine), byTurn);
      for (let i = 0; i < 3; i++) byTurn[i] += (weight * dot3(e, rateError) * e[i]) / (2 * cosine);
    }
  }

  private expandWheels(state: Float64Array, { size, gradient, hessian }: Expansion): void {
    const { maxMomentum } = this;
    const { rw_AM_weight, RWh_ok_mult, RWh_max_mult, rw_stic_weight, RWh_stiction_mult } = this.settings;
    for (let w = 0; w < maxMomentum.length; w++) {
      const momentum = state[WHEEL_OFFSET + w];
      const z = Math.abs(momentum) / maxMomentum[w];
      const steep = z > RWh_max_mult ? rw_AM_weight / (1 - RWh_max_mult) ** 2 : 0;
      const stuck = z < RWh_stiction_mult ? rw_stic_weight / RWh_stiction_mult ** 2 : 0;
      const off = (momentum < 0 ? this.momenta[w] - momentum : momentum - this.momenta[w]) / maxMomentum[w];
      const slope = rw_AM_weight * RWh_ok_mult * off + steep * (z - RWh_max_mult) + stuck * (z - RWh_stiction_mult);
      gradient[6 + w] += (this.share * (momentum < 0 ? -slope : slope)) / maxMomentum[w];
      hessian[(6 + w) * (size + 1)] +=
        (this.share * (rw_AM_weight * RWh_ok_mult + steep + stuck)) / maxMomentum[w] ** 2;
    }
  }
}
