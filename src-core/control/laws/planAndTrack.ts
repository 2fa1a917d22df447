import { z } from 'zod';
import type { History } from '../../history/History.ts';
import { field, positive } from '../../input/fields.ts';
import { InputError, type Problem } from '../../input/InputError.ts';
import { copyInto } from '../../math/inPlace.ts';
import { intervalAt } from '../../math/intervalAt.ts';
import {
  controllerProblem,
  type ControlContext,
  type ControlInput,
  type ControlLaw,
  type Controller,
  type PlanToTrack,
} from '../Controller.ts';
import { DelayPredictor } from '../DelayPredictor.ts';
import { Deviation } from '../Deviation.ts';
import { FrictionCompensator, frictionWarnings } from '../FrictionCompensator.ts';
import { PlannedMotion } from '../PlannedMotion.ts';
import { rowsBefore, spliceHistories } from '../spliceHistories.ts';

const schema = field(
  z.strictObject({
    type: z.literal('plan'),
    replan_every_s: field(
      positive.optional(),
      'Replan every',
      'Plan afresh from the navigation’s state this often. If it is left out, the first plan is flown to the end.',
      { unit: 's', ifLeftOut: 'never' },
    ),
    friction_compensation: field(
      z.boolean().optional(),
      'Compensate friction',
      'Add the torque that cancels each wheel’s stated friction, which a plan leaves out.',
      { ifLeftOut: 'off' },
    ),
  }),
  'Plan and track',
  "Plan from the navigation state with the planner's settings, then follow the plan with its TVLQR gains.",
);
type Settings = z.output<typeof schema>;

export const planAndTrack: ControlLaw<typeof schema> = {
  schema,
  create: (settings, context) => new PlanAndTrack(settings, context),
};

/** One plan, from when its first command acts until the next plan's does. */
interface Leg {
  readonly start: number;
  readonly motion: PlannedMotion;
  readonly gains: PlanToTrack['gains'];
}

/**
 * u = ū + K δx, for the time at which the command will act and the state predicted for then. It plans at its first
 * call, and allocates only when it plans.
 */
class PlanAndTrack implements Controller<Settings> {
  readonly settings: Settings;
  readonly warnings: Problem[] = [];
  readonly usesField = false;
  readonly plannedAttitude = new Float64Array(4);
  private readonly context: ControlContext;
  private readonly predictor: DelayPredictor;
  private readonly deviation: Deviation;
  private readonly friction?: FrictionCompensator;
  private readonly plannedState: Float64Array;
  /** From the one that acts now to the latest, which the delay can set apart. */
  private readonly legs: Leg[] = [];
  private readonly histories: History[] = [];
  private nextPlanAt = 0;

  constructor(settings: Settings, context: ControlContext) {
    const { duration, spacecraft } = context.mission;
    if (context.delay >= duration) {
      const message = 'lasts as long as the scenario, so no planned command could act';
      throw new InputError({ path: ['simulation', 'command_delay_steps'], message });
    }
    this.settings = settings;
    this.context = context;
    this.predictor = new DelayPredictor(context);
    this.deviation = new Deviation(spacecraft);
    this.friction = settings.friction_compensation ? new FrictionCompensator(context) : undefined;
    this.warnings.push(...frictionWarnings(settings.friction_compensation, spacecraft));
    this.plannedState = new Float64Array(this.predictor.state.length);
    if ((settings.replan_every_s ?? 0) >= duration) {
      this.warnings.push(
        controllerProblem('is not less than the duration, so there is only one plan', 'replan_every_s'),
      );
    }
  }

  command(input: ControlInput, out: Float64Array): void {
    const { predictor, plannedState, legs } = this;
    predictor.predict(input);
    if (input.t >= this.nextPlanAt) this.replan(input.t);
    const { start, motion, gains } = legs[legs.length - 1];
    const acts = input.t + this.context.delay;
    motion.stateAt(acts, plannedState);
    this.deviation.update(plannedState, predictor.state);

    // The body turns between the gains' times, and the gains must turn with it.
    const { values: deviation } = this.deviation;
    const knot = intervalAt(gains.t, acts - start);
    const share = Math.min(1, (acts - start - gains.t[knot]) / (gains.t[knot + 1] - gains.t[knot]));
    const stride = out.length * deviation.length;
    for (let j = 0, at = knot * stride; j < out.length; j++) {
      for (let i = 0; i < deviation.length; i++, at++) {
        out[j] += ((1 - share) * gains.values[at] + share * gains.values[at + stride]) * deviation[i];
      }
    }
    this.deviation.realign(out);
    motion.addCommandsFrom(acts, out);
    this.friction?.addTo(input, out);
    predictor.send(out);
    this.notePlannedAttitude(input);
  }

  planned(): History {
    const { histories } = this;
    return spliceHistories(histories.map((history, i) => rowsBefore(history, histories[i + 1]?.t[0] ?? Infinity)));
  }

  /** Until the first command acts, the plan is to coast. */
  private notePlannedAttitude({ t, state }: ControlInput): void {
    const { legs, plannedState } = this;
    const middle = t + this.context.step / 2;
    if (legs.length > 1 && legs[1].start < middle) legs.shift();
    if (this.context.delay > 0) legs[0].motion.stateAt(t, plannedState);
    copyInto(legs[0].start < middle ? plannedState : state, 0, 4, this.plannedAttitude, 0);
  }

  private follow(plan: PlanToTrack, start: number): void {
    const { mission, step } = this.context;
    const history = { t: plan.history.t.map((time) => time + start), signals: plan.history.signals };
    this.histories.push(history);
    this.legs.push({ start, motion: new PlannedMotion(history, mission, step), gains: plan.gains });
    this.warnings.push(
      ...plan.warnings.filter(({ message }) => !this.warnings.some((known) => known.message === message)),
    );
  }

  private replan(t: number): void {
    const { mission, step, delay, planFrom, storedPlan } = this.context;
    if (storedPlan) {
      this.follow(storedPlan, 0);
      this.nextPlanAt = Infinity;
      return;
    }
    if (!planFrom) throw new InputError(controllerProblem('plan-and-track needs the planner, and was given none'));
    this.follow(planFrom(t + delay, this.predictor.state), t + delay);

    // A plan for a last sliver of time could change nothing.
    const every = this.settings.replan_every_s ?? Infinity;
    const next = every * (Math.floor((t + step / 2) / every) + 1);
    this.nextPlanAt = next + delay < mission.duration - 2 * step ? next - step / 2 : Infinity;
  }
}
