import type { Mission } from '../../guidance/Mission.ts';
import { clamp, RPM } from '../../math/units.ts';
import { buildCones } from '../../requirements/cones.ts';
import { WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { WheelArray } from '../../spacecraft/WheelArray.ts';
import { choosePasses } from '../automatic/choosePasses.ts';
import { PRESETS } from '../automatic/presets.ts';
import { lostGoals } from '../automatic/solveBeyondTheWheels.ts';
import { DRAFT_KNOTS } from '../automatic/tuning.ts';
import type { PlannerSettings } from '../plannerSchema.ts';
import { assessAgility, type Agility } from '../problem/Agility.ts';
import { buildManoeuvre, type Manoeuvre } from '../problem/Manoeuvre.ts';
import type { Shaping } from '../problem/Shaping.ts';
import type { PassSettings } from '../settings/passSchema.ts';
import { EMPHASIS, FINE_COST_TOLERANCE, KNOTS, LONGEST_SINGLE_PIECE } from './tuning.ts';
import { TurnTimes } from './TurnTimes.ts';

/** What all the pieces of a mission share. None of it depends on the goals, so an edit of one goal leaves it as it is. */
export class Timeline {
  readonly mission: Mission;
  readonly settings: PlannerSettings;
  readonly wheels: WheelArray;
  /** The momenta that the wheels return to. */
  readonly bias: readonly number[];
  /** The part of them that adds up to nothing. */
  readonly nullBias: readonly number[];
  readonly agility: Agility;
  readonly turns: TurnTimes;
  readonly passes: readonly PassSettings[];
  /** The step of the last pass during a turn, and where nothing happens. */
  readonly fineStep: number;
  readonly widestStep: number;

  constructor(mission: Mission, settings: PlannerSettings) {
    const { spacecraft, duration, initialState } = mission;
    const { constraints } = settings;
    this.mission = mission;
    this.settings = settings;
    this.wheels = new WheelArray(spacecraft.wheels, duration);
    this.bias = this.wheels.bias(initialState.subarray(WHEEL_OFFSET), constraints.min_wheel_rpm * RPM);
    this.nullBias = this.wheels.nullPart(this.bias);

    const whole = constraints.rw_momentum_limit_scale;
    const taken = Math.max(0, ...this.bias.map((momentum, i) => Math.abs(momentum) / spacecraft.wheels[i].maxMomentum));
    const spare = { ...constraints, rw_momentum_limit_scale: Math.max(whole - taken, whole / 2) };
    const manoeuvre = buildManoeuvre({ ...mission, goals: [] }, { ...settings, constraints: spare });
    this.agility = assessAgility(manoeuvre);
    this.turns = new TurnTimes(this.agility, buildCones(manoeuvre.mission, constraints));
    this.passes = settings.passes.length > 0 ? settings.passes : passesOfOneSlew(manoeuvre, this.agility);
    this.fineStep = Math.min(...this.passes.map(({ dt }) => dt));
    const widest = this.agility.isFullyActuated ? KNOTS.widestSteps * this.fineStep : this.fineStep;
    this.widestStep = clamp(KNOTS.widestSeconds, this.fineStep, widest);
  }
}

/** A plain slew is better planned in one piece, with every knot alike. */
export function needsPieces(mission: Mission, settings: PlannerSettings): boolean {
  if (mission.goals.some(({ requirement }) => requirement)) return true;
  if (lostGoals(mission, settings).length > 0) return false;
  return mission.duration > LONGEST_SINGLE_PIECE * assessAgility(buildManoeuvre(mission, settings)).slewTime;
}

/** For a plan in one piece: its wheels are unloaded towards the bias that they began with. */
export function keepingBias({ spacecraft, duration, initialState }: Mission): Shaping {
  if (spacecraft.wheels.length < 2) return {};
  const bias = new WheelArray(spacecraft.wheels, duration).nullPart(initialState.subarray(WHEEL_OFFSET));
  return bias.some(Boolean) ? { wheelReference: (_t, out) => out.set(bias) } : {};
}

/** The preset's passes for a mission that is just long enough for its knots, with more weight on unloading. */
function passesOfOneSlew(manoeuvre: Manoeuvre, agility: Agility): PassSettings[] {
  const { mission, settings } = manoeuvre;
  const duration = (agility.slewTime * PRESETS.automatic.draftKnots) / DRAFT_KNOTS.perSlew;
  const atRest = { ...mission, duration, initialState: new Float64Array(mission.initialState.length) };
  const preset = PRESETS[settings.preset];
  const costTolerance = [
    preset.costTolerance[0],
    agility.isFullyActuated ? FINE_COST_TOLERANCE : preset.costTolerance[1],
  ] as const;
  return choosePasses({ ...manoeuvre, mission: atRest }, agility, { ...preset, costTolerance }).map((pass) => ({
    ...pass,
    dt: Number(pass.dt.toPrecision(2)),
    cost: { ...pass.cost, rw_AM_weight: Number((EMPHASIS.momentum * pass.cost.rw_AM_weight).toPrecision(2)) },
  }));
}
