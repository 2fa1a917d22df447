import { z } from 'zod';
import type { History } from '../../history/History.ts';
import { field, positive } from '../../input/fields.ts';
import { InputError, type Problem } from '../../input/InputError.ts';
import { intervalAt } from '../../math/intervalAt.ts';
import {
  controllerProblem,
  type ControlContext,
  type ControlInput,
  type ControlLaw,
  type Controller,
  type PlanToTrack,
} from '../Controller.ts';
import { Deviation } from '../Deviation.ts';
import { PlannedMotion } from '../PlannedMotion.ts';
import { rowsBefore, spliceHistories } from '../spliceHistories.ts';

const schema = field(
  z.strictObject({
    type: z.literal('plan'),
    replan_every_s: field(
      positive.optional(),
      'Replan every',
      'Plan afresh from the navigation state this often. Left out, the first plan is flown to the end.',
      { unit: 's' },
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

/** A plan that is being flown. */
interface Leg {
  readonly start: number;
  readonly history: History;
  readonly motion: PlannedMotion;
  readonly gains: PlanToTrack['gains'];
}

/** u = ū + K δx. It plans at its first call, and allocates only when it plans. */
class PlanAndTrack implements Controller<Settings> {
  readonly settings: Settings;
  readonly warnings: Problem[] = [];
  readonly usesField = false;
  /** The whole planned state; the attitude comes first. */
  readonly plannedAttitude: Float64Array;
  private readonly context: ControlContext;
  private readonly flown: History[] = [];
  private leg?: Leg;
  private nextPlanAt = 0;
  private readonly deviation: Deviation;

  constructor(settings: Settings, context: ControlContext) {
    const { initialState, duration, spacecraft } = context.mission;
    this.settings = settings;
    this.context = context;
    this.plannedAttitude = new Float64Array(initialState.length);
    this.deviation = new Deviation(spacecraft);
    if ((settings.replan_every_s ?? 0) >= duration) {
      this.warnings.push(
        controllerProblem('is not less than the duration, so there is only one plan', 'replan_every_s'),
      );
    }
  }

  command({ t, state }: ControlInput, out: Float64Array): void {
    const { start, motion, gains } = !this.leg || t >= this.nextPlanAt ? this.replan(t, state) : this.leg;
    motion.stateAt(t, this.plannedAttitude);
    this.deviation.update(this.plannedAttitude, state);
    const acts = t + this.context.delay;
    motion.commandsFrom(acts, out);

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
  }

  planned(): History {
    return spliceHistories(this.leg ? [...this.flown, this.leg.history] : this.flown);
  }

  private replan(t: number, state: Float64Array): Leg {
    const { context } = this;
    if (!context.planFrom)
      throw new InputError(controllerProblem('plan-and-track needs the planner, and was given none'));
    const plan = context.planFrom(t, state);
    const history = { t: plan.history.t.map((time) => time + t), signals: plan.history.signals };
    if (this.leg) this.flown.push(rowsBefore(this.leg.history, t));
    this.leg = {
      start: t,
      history,
      motion: new PlannedMotion(history, context.mission, context.step),
      gains: plan.gains,
    };
    this.warnings.push(
      ...plan.warnings.filter(({ message }) => !this.warnings.some((known) => known.message === message)),
    );

    // A plan for a last sliver of time could change nothing.
    const every = this.settings.replan_every_s ?? Infinity;
    const next = every * (Math.floor((t + context.step / 2) / every) + 1);
    this.nextPlanAt = next < context.mission.duration - 2 * context.step ? next - context.step / 2 : Infinity;
    return this.leg;
  }
}
