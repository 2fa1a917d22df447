import type { Mission } from '../../guidance/Mission.ts';
import { describeMotion } from '../../history/describeMotion.ts';
import type { History } from '../../history/History.ts';
import { InputError } from '../../input/InputError.ts';
import { quaternionAt, rotationAngle } from '../../math/quaternion.ts';
import { clamp, DEGREE } from '../../math/units.ts';
import { norm, subtract, vec3At } from '../../math/vec3.ts';
import type { Plan, PlanSummary } from '../../planner/Plan.ts';
import type { Assessment } from '../../requirements/Assessment.ts';
import { buildMission } from '../../scenario/buildMission.ts';
import { judgeHistory } from '../../scenario/judgeHistory.ts';
import type { Scenario } from '../../scenario/scenarioSchema.ts';
import { withSchedule, type Scheduled } from '../../schedule/Schedule.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { Instant } from '../../time/Instant.ts';
import { commandNames } from '../commandTable.ts';
import { UPLINK_TOLERANCE_DEG } from '../exportFormats.ts';
import { PlanCurves } from '../PlanCurves.ts';
import { derivativeOf, fitTrack } from './fitTrack.ts';
import { attitudeOnTrack, trackAt, type Track } from './Track.ts';
import { gainSizes, uplinkCurves } from './uplinkCurves.ts';

/** A plan as polynomials, with how well they follow it and the verdict on them. In SI units. */
export interface Uplink {
  /** A whole UTC second, at or just before the plan's start. */
  readonly epoch: string;
  /** The plan's own span, in seconds from the epoch. */
  readonly from: number;
  readonly until: number;
  /** The name and the hardware's limit of each command. */
  readonly commands: readonly { readonly name: string; readonly limit: number }[];
  readonly tracks: Readonly<Record<'attitude' | 'momenta' | 'commands' | 'gains', Track>>;
  readonly tolerance: number;
  /** The largest differences from the plan. That of the gains is a share of the largest gain of the same kind. */
  readonly errors: Readonly<Record<'attitude' | 'rate' | 'momentum' | 'gains', number>>;
  /** Of the fitted profile, not of the plan. */
  readonly assessment: Assessment;
}

/** A plan that rides a limit can be pushed over it by the fit. It is then fitted this much more closely, in turn. */
const TIGHTENINGS = [1, 3, 10];

/** The profile that a decoder gives at the plan's rows, and how far it is from them. */
function decode(
  tracks: Omit<Uplink['tracks'], 'gains'>,
  plan: PlanCurves,
  mission: Mission,
  lead: number,
): { history: History; errors: Omit<Uplink['errors'], 'gains'> } {
  const { maxCommands } = new ActuatorLayout(mission.spacecraft);
  const states = new Float64Array(plan.states.length);
  const commands = new Float64Array(plan.impulses.length);
  const errors = { attitude: 0, rate: 0, momentum: 0 };
  plan.t.forEach((time, row) => {
    const [t, planned] = [time + lead, plan.row(row)];
    const { attitude, rate } = attitudeOnTrack(tracks.attitude, t);
    const momenta = trackAt(tracks.momenta, t);
    states.set([...attitude, ...rate, ...momenta], row * plan.stateSize);
    commands.set(
      trackAt(tracks.commands, t).map((command, i) => clamp(command, -maxCommands[i], maxCommands[i])),
      row * plan.commandCount,
    );
    errors.attitude = Math.max(errors.attitude, rotationAngle(attitude, quaternionAt(planned)));
    errors.rate = Math.max(errors.rate, norm(subtract(rate, vec3At(planned, RATE_OFFSET))));
    errors.momentum = Math.max(
      errors.momentum,
      ...momenta.map((momentum, i) => Math.abs(momentum - planned[WHEEL_OFFSET + i])),
    );
  });
  return { history: describeMotion(mission, plan.t, states, commands), errors };
}

function gainError(track: Track, { gains }: Pick<Plan, 'gains'>, { spacecraft }: Mission, lead: number): number {
  const sizeOf = gainSizes(gains, spacecraft);
  const errorAt = (row: number): number =>
    trackAt(track, gains.t[row] + lead).reduce(
      (most, gain, i, all) => Math.max(most, Math.abs(gain - gains.values[row * all.length + i]) / sizeOf(row, i)),
      0,
    );
  return gains.t.reduce((most, _, row) => Math.max(most, errorAt(row)), 0);
}

/** Fits a plan to a tolerance in degrees, and judges the fitted profile against the scenario that was planned. */
export function fitUplink(
  planned: Scenario,
  plan: Pick<Plan, 'history' | 'gains'> & { readonly summary: PlanSummary & Scheduled },
  toleranceDeg: number = UPLINK_TOLERANCE_DEG.usual,
): Uplink {
  const { least, most } = UPLINK_TOLERANCE_DEG;
  if (!(toleranceDeg >= least && toleranceDeg <= most))
    throw new InputError(`The tolerance must be from ${least}° to ${most}°.`);
  if (plan.history.t.length < 2 || plan.gains.t.length < 2 || !plan.gains.values.every(Number.isFinite))
    throw new InputError('The plan has no motion or no gains to uplink. Plan it again, and let it finish.');
  const scenario = withSchedule(planned, plan.summary);
  const mission = buildMission(scenario);
  const { spacecraft, orbit } = mission;
  const epoch = orbit.start.toIso(9).replace(/\.\d+Z$/, 'Z');
  const from = orbit.start.secondsSince(Instant.parse(epoch));
  const curves = new PlanCurves(plan.history, mission);
  const until = from + curves.t[curves.t.length - 1];
  const end = Math.max(1, Math.ceil(until - 1e-9));
  const tolerance = toleranceDeg * DEGREE;

  const asked = uplinkCurves(curves, plan.gains, spacecraft, from, tolerance);
  const [commands, gains] = [derivativeOf(fitTrack(asked.impulses, end)), fitTrack(asked.gains, end)];
  const fitAt = (tightening: number): Pick<Uplink, 'tracks' | 'assessment'> & ReturnType<typeof decode> => {
    const { attitude, momenta } =
      tightening === 1 ? asked : uplinkCurves(curves, plan.gains, spacecraft, from, tolerance / tightening);
    const tracks = { attitude: fitTrack(attitude, end), momenta: fitTrack(momenta, end), commands, gains };
    const decoded = decode(tracks, curves, mission, from);
    return {
      tracks,
      ...decoded,
      assessment: judgeHistory(scenario, decoded.history, { subject: 'plan', shortest: plan.summary.shortest }, orbit),
    };
  };
  let fit = fitAt(TIGHTENINGS[0]);
  for (const tightening of TIGHTENINGS.slice(1))
    if (!fit.assessment.passed && plan.summary.assessment?.passed) fit = fitAt(tightening);

  const { maxCommands } = new ActuatorLayout(spacecraft);
  return {
    epoch,
    from,
    until,
    commands: commandNames(plan.history).map((name, i) => ({ name, limit: maxCommands[i] })),
    tracks: fit.tracks,
    tolerance,
    errors: { ...fit.errors, gains: gainError(gains, plan, mission, from) },
    assessment: fit.assessment,
  };
}
