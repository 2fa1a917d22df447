import { z } from 'zod';
import { field, positive, vector } from '../../input/fields.ts';
import { InputError, type Problem } from '../../input/InputError.ts';
import {
  controllerProblem,
  type ControlContext,
  type ControlInput,
  type ControlLaw,
  type Controller,
} from '../Controller.ts';
import { dipole_compensation, DipoleCompensator, dipoleWarnings } from '../DipoleCompensator.ts';
import {
  compensatesFriction,
  friction_compensation,
  FrictionCompensator,
  frictionWarnings,
} from '../FrictionCompensator.ts';
import { Integral, integralFields, integralWarnings, withFrictionIntegral, withIntegralLimit } from '../Integral.ts';
import { WheelBias } from '../WheelBias.ts';
import { gainField } from '../gainField.ts';
import { Allocator } from '../lp/Allocator.ts';
import { DirectSolver } from '../lp/DirectSolver.ts';
import { HighsSolver } from '../lp/HighsSolver.ts';
import { lpWarnings } from '../lp/lpWarnings.ts';
import type { ReachSolver } from '../lp/ReachSolver.ts';
import { Unloader } from '../lp/Unloader.ts';
import { isPdTuned, pdFields, PdRequest, tunePd } from '../PdRequest.ts';
import {
  bandwidthOf,
  bearableLatency,
  describePlant,
  INTEGRAL_PACE,
  rodsAsTorquers,
  rounded,
  stabilityWarnings,
  wheelsWorkingAt,
} from '../tuning.ts';

/** Per second. Unloading much quicker than the field turns only leaves the momentum along the field. */
const UNLOADING_RATE = 0.002;

const schema = field(
  z.strictObject({
    type: z.literal('lp'),
    ...pdFields,
    ...integralFields('the error vector', 'N·m/s', 's'),
    friction_compensation,
    dipole_compensation,
    c_gain: gainField('Unloading gain c', 'Torque per unit of wheel momentum to shed; 0 for no unloading.', '1/s'),
    h_target_N_m_s: field(
      vector.default([0, 0, 0]),
      'Momentum target',
      'The wheel momentum to unload to, in body axes.',
      {
        unit: 'N·m·s',
        editor: 'vector',
      },
    ),
    free_momentum_cap_N_m_s: field(
      positive.default(1e-3),
      'Momentum cap when free',
      'With no goal, the unloading torque is at most c times this.',
      { unit: 'N·m·s', decades: true },
    ),
    solver: field(
      z.enum(['direct', 'highs']).default('direct'),
      'Solver',
      'Both give the same torque; the direct one is far quicker.',
      {
        choices: { direct: 'Direct', highs: 'HiGHS' },
      },
    ),
  }),
  'LP allocation',
  'PD pointing for any mix of wheels and magnetorquers: a linear program keeps the direction of the torque, and the rods unload the wheels.',
);
type Settings = z.output<typeof schema>;

export const lp: ControlLaw<typeof schema> = { schema, create: (settings, context) => new Lp(settings, context) };

class Lp implements Controller<Settings> {
  readonly settings: Settings;
  readonly warnings: readonly Problem[];
  readonly bearableLatency: number;
  readonly usesField: boolean;
  readonly requestedTorque: Float64Array;
  allocationShare = 1;
  private readonly request: PdRequest;
  private readonly solver: ReachSolver;
  private readonly allocator: Allocator;
  private readonly unloader: Unloader;
  private readonly Ki: number;
  private readonly integral: Integral;
  private readonly friction?: FrictionCompensator;
  private readonly dipole?: DipoleCompensator;
  private readonly bias?: WheelBias;
  /** The momentum target is still to be taken from the least wheel speed. */
  private awaitsTarget: boolean;

  constructor(given: Settings, context: ControlContext) {
    const { spacecraft } = context.mission;
    const actuators = [...rodsAsTorquers(spacecraft), ...wheelsWorkingAt(spacecraft, 0)];
    if (actuators.length === 0) {
      throw new InputError(
        controllerProblem('lp needs wheels or magnetorquers, and the spacecraft has neither; use mrp_feedback or plan'),
      );
    }
    const plant = describePlant(context, actuators);
    // A request that is too large keeps its direction, so this law bears twice the frequency that clipping would.
    const frequency = bandwidthOf({ ...plant, torque: 4 * plant.torque });
    const c_gain = given.c_gain ?? rounded(Math.min(UNLOADING_RATE, frequency / 10));
    const gains = tunePd(given, plant, frequency, 1);
    const isTuned = isPdTuned(given);
    const compensates = compensatesFriction(given.friction_compensation, isTuned, spacecraft);
    this.friction = compensates ? new FrictionCompensator(context) : undefined;
    this.dipole = DipoleCompensator.of(given.dipole_compensation, isTuned, context);
    this.bias = WheelBias.of(context);
    const chosen = { ...given, ...gains, c_gain, ...(this.dipole && { dipole_compensation: true }) };
    const tuning = { compensates, isTuned, spacecraft, gain: INTEGRAL_PACE * frequency * gains.p_gain, leverage: 1 };
    const settings = (this.settings = withIntegralLimit(withFrictionIntegral(chosen, tuning), plant, 1));
    this.Ki = settings.Ki ?? 0;
    this.integral = new Integral(context.step, settings.integral_limit);
    const canStore = spacecraft.rods.length > 0 && c_gain > 0;
    this.awaitsTarget = canStore && this.bias?.needsStoring === true && !given.h_target_N_m_s.some(Boolean);

    this.bearableLatency = bearableLatency(plant, settings.d_gain);
    this.warnings = [
      ...lpWarnings(spacecraft, given.h_target_N_m_s),
      ...stabilityWarnings(plant, settings.d_gain, 'd_gain'),
      ...integralWarnings(settings),
      ...frictionWarnings(given.friction_compensation, spacecraft),
      ...dipoleWarnings(given.dipole_compensation, context),
      ...(canStore ? [] : (this.bias?.warnings() ?? [])),
    ];
    this.usesField = spacecraft.rods.length > 0 || this.dipole !== undefined;
    this.request = new PdRequest(settings, spacecraft);
    this.requestedTorque = this.request.torque;
    this.solver = solverFor(given, context);
    this.allocator = new Allocator(spacecraft, this.solver);
    this.unloader = new Unloader(settings, spacecraft.wheels, this.allocator);
  }

  command(input: ControlInput, out: Float64Array): void {
    const { allocator, unloader, requestedTorque } = this;
    allocator.observe(input);
    if (!input.error.free) {
      this.request.update(input);
      if (this.Ki > 0) this.addIntegral(input);
      this.dipole?.addToRequest(input.field, requestedTorque);
      allocator.allocate(requestedTorque, out);
      if (allocator.rodsCanAct) unloader.addWhilePointing(input, out);
      this.allocationShare = allocator.share;
    } else if (allocator.rodsCanAct) {
      this.allocationShare = unloader.commandWhileFree(input, out, requestedTorque);
    } else {
      requestedTorque.fill(0);
      this.allocationShare = 1;
    }
    this.dipole?.addToRods(out);
    if (this.bias) this.keepBias(this.bias, input, out);
    this.friction?.addTo(input, out);
  }

  private addIntegral({ error }: ControlInput): void {
    this.integral.add(error.vector);
    for (let k = 0; k < 3; k++) this.requestedTorque[k] -= this.Ki * this.integral.sum[k];
  }

  private keepBias(bias: WheelBias, input: ControlInput, out: Float64Array): void {
    bias.addTo(input, out);
    if (this.awaitsTarget && bias.stored) this.unloader.target.set(bias.stored);
    this.awaitsTarget = false;
  }

  close(): void {
    this.solver.close?.();
  }
}

function solverFor({ solver }: Settings, { mission, highs }: ControlContext): ReachSolver {
  const count = mission.spacecraft.rods.length + mission.spacecraft.wheels.length;
  if (solver === 'direct') return new DirectSolver(count);
  if (highs) return new HighsSolver(highs, count);
  throw new InputError(
    controllerProblem('HiGHS has not been loaded; pass it as the `highs` option, or choose direct', 'solver'),
  );
}
