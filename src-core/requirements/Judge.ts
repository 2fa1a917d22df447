import { EventFinder } from '../events/EventFinder.ts';
import { findSpans } from '../events/findSpans.ts';
import { evenTimes } from '../math/evenTimes.ts';
import { firstAimedGoal, ROUNDING } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { Sample } from '../history/FigureTally.ts';
import { interpolateState } from '../history/interpolateState.ts';
import { IN_DEGREES_PER_SECOND, IN_WATT_HOURS } from '../math/units.ts';
import { Battery } from '../spacecraft/Battery.ts';
import { squaredRateOf } from '../spacecraft/Spacecraft.ts';
import type { Assessment, LimitResult } from './Assessment.ts';
import { unjudgedKnowledge } from './budget/BudgetWatch.ts';
import { GoalDeviation } from './goalMeasures.ts';
import { GoalWatch, isSpunUp } from './GoalWatch.ts';
import { buildLimits, type KindedLimit, type LimitSettings } from './limits/buildLimits.ts';
import { isKept, type Subject } from './limits/Limit.ts';
import { WheelWatch } from './WheelWatch.ts';

export interface JudgeOptions {
  /** The mission is that of a search for the shortest time, which need only end on the first goal that is not free. */
  readonly shortest?: boolean;
}

interface WatchedLimit {
  readonly limit: KindedLimit;
  worst: number;
  margin: number;
  time: number;
}

/** Seconds between the looks for a scan's horizon. */
const SCAN_STEP = 20;

/**
 * The one verdict. It takes a motion sample by sample, in order of time, so it does not depend on what a run records.
 * Where a goal or a window begins between two samples, it judges the state at that very instant too.
 */
export class Judge {
  /** Up to date with the latest sample. */
  readonly battery?: Battery;
  private readonly mission: Mission;
  private readonly subject: Subject;
  private readonly goals: readonly GoalWatch[];
  private readonly limits: readonly WatchedLimit[];
  /** The times at which a goal or a window begins, and how many of them have been dealt with. */
  private readonly edges: Float64Array;
  private edgesPassed = 0;
  private current = -1;
  private readonly previous: Float64Array;
  private previousTime = NaN;
  private firstTime = NaN;
  private entryRate = NaN;
  private readonly edge: { t: number; errorAngle: number; state: Float64Array; commands: Float64Array };
  private readonly deviation = new GoalDeviation();
  /** All but the momentum limits, one for each wheel, which need to see only that wheel's peak. */
  private readonly otherLimits: readonly WatchedLimit[];
  private readonly wheels: WheelWatch;
  private leastCharge = Infinity;
  private leastChargeTime = NaN;

  constructor(mission: Mission, settings: LimitSettings, subject: Subject, { shortest = false }: JudgeOptions = {}) {
    const { spacecraft, orbit, goals, initialState } = mission;
    let finder: EventFinder | undefined;
    this.mission = mission;
    this.subject = subject;
    const judged = shortest ? [firstAimedGoal(goals)].filter((index) => index >= 0) : [...goals.keys()];
    this.goals = judged.map((index) => {
      const { site, sineOfElevation, from } = goals[index];
      const until = Math.min(goals[index + 1]?.from ?? Infinity, mission.duration);
      const access = site
        ? (finder ??= new EventFinder(orbit)).aboveHorizon(site, { from, to: until })
        : sineOfElevation && from < until
          ? findSpans(sineOfElevation, evenTimes({ from, to: until }, SCAN_STEP))
          : undefined;
      return new GoalWatch(mission, index, { access, endOnly: shortest });
    });
    this.limits = buildLimits(mission, settings, subject).map((limit) => ({
      limit,
      worst: -Infinity,
      margin: NaN,
      time: NaN,
    }));
    this.edges = Float64Array.from(
      new Set(this.goals.flatMap(({ goal, windowFrom }) => [goal.from, windowFrom])),
    ).sort();
    this.previous = new Float64Array(initialState.length);
    this.edge = { t: NaN, errorAngle: NaN, state: this.previous.slice(), commands: new Float64Array(0) };
    this.otherLimits = this.limits.filter(({ limit }) => limit.kind !== 'momentum');
    this.wheels = new WheelWatch(spacecraft.wheels);
    this.battery = spacecraft.power && new Battery(spacecraft, spacecraft.power, orbit);
  }

  /** The sample's `errorAngle` is that from the goal in force. */
  add(sample: Sample): void {
    const { t, state } = sample;
    const { previous, edges } = this;
    if (Number.isNaN(this.firstTime)) {
      this.firstTime = t;
      this.entryRate = Math.sqrt(squaredRateOf(state));
    }
    while (this.edgesPassed < edges.length && edges[this.edgesPassed] <= t + ROUNDING) this.crossEdge(sample);
    if (this.current >= 0) this.goals[this.current].add(sample);
    this.wheels.add(sample);
    if (this.otherLimits.length > 0) this.watchLimits(this.otherLimits, sample);
    if (this.battery) this.watchBattery(this.battery, sample);
    // Only an edge that is still to come, and a mission with no goal, look back at the state.
    const looksBack = this.edgesPassed < edges.length || edges.length === 0;
    if (looksBack) for (let i = 0; i < previous.length; i++) previous[i] = state[i];
    this.previousTime = t;
  }

  /** For a caller that has no `errorAngle`: the error from the goal in force at t. */
  errorAt(t: number, state: Float64Array): number {
    let index = this.current;
    while (index + 1 < this.goals.length && this.goals[index + 1].goal.from <= t + ROUNDING) index++;
    return index < 0 ? NaN : this.errorFrom(this.goals[index], t, state);
  }

  assessment(): Assessment {
    const momentumLimits = this.limits.filter((watched) => !this.otherLimits.includes(watched));
    momentumLimits.forEach((watched, wheel) => this.watchLimits([watched], this.wheels.peakOf(wheel)));
    const goals = this.goals.map((watch) => watch.result());
    const limits = [...this.limits.map(limitResult), ...this.batteryResults(), ...this.spinResults()];
    const complete = this.firstTime <= ROUNDING && this.previousTime >= this.mission.duration - ROUNDING;
    const unrecorded = unjudgedKnowledge(this.mission.goals, goals);
    // A plan has no knowledge error to judge. Any other history that lacks a required one has not shown that it is met.
    const isShown = this.subject === 'plan' || unrecorded.length === 0;
    const passed = complete && isShown && [...goals, ...limits].every(({ met }) => met);
    const zeroCrossings = [...this.wheels.zeroCrossings];
    return { passed, complete, goals, limits, zeroCrossings, ...(unrecorded.length > 0 && { unrecorded }) };
  }

  /** Shows the state at the next edge to the goal that ends there, and to the one that holds from then on. */
  private crossEdge({ t, state, commands }: Sample): void {
    const { edge, goals } = this;
    const at = this.edges[this.edgesPassed++];
    const isOnSample = at >= t - ROUNDING;
    const ending = goals[this.current];
    const begins = goals[this.current + 1]?.goal.from === at;
    if (!isOnSample && Number.isNaN(this.previousTime)) {
      if (begins) this.current++;
      return;
    }
    edge.t = at;
    edge.commands = commands;
    const step = t - this.previousTime;
    if (isOnSample) edge.state.set(state);
    else interpolateState(this.previous, state, step, (at - this.previousTime) / step, edge.state);
    if (begins) this.current++;
    for (const watch of begins && ending ? [ending, goals[this.current]] : [goals[this.current]]) {
      edge.errorAngle = this.errorFrom(watch, at, edge.state);
      watch.add(edge);
    }
    this.watchLimits(this.otherLimits, edge);
    if (this.battery && !isOnSample) this.watchBattery(this.battery, edge);
  }

  private errorFrom({ goal }: GoalWatch, t: number, state: Float64Array): number {
    this.deviation.update(goal, t, state);
    return this.deviation.error.angle;
  }

  private watchLimits(limits: readonly WatchedLimit[], { t, state }: Pick<Sample, 't' | 'state'>): void {
    for (let i = 0; i < limits.length; i++) {
      const watched = limits[i];
      const { limit } = watched;
      if (limit.span && (t < limit.span.from || t > limit.span.to)) continue;
      const value = limit.value(t, state);
      if (value <= watched.worst || !limit.applies(t)) continue;
      watched.worst = value;
      watched.margin = limit.margin(t, state);
      watched.time = t;
    }
  }

  private watchBattery(battery: Battery, sample: Sample): void {
    battery.goalLoad = this.goals[this.current]?.goal.load ?? 0;
    battery.add(sample);
    // Once the battery is empty, what the loads still ask counts against it.
    const charge = battery.charge > 0 ? battery.charge : -battery.shortfall;
    if (charge >= this.leastCharge) return;
    this.leastCharge = charge;
    this.leastChargeTime = sample.t;
  }

  private batteryResults(): LimitResult[] {
    if (!this.battery) return [];
    const { leastCharge: bound, capacity } = this.battery.power;
    const margin = this.leastCharge - bound;
    return [
      {
        kind: 'battery',
        label: 'least charge of the battery',
        field: ['spacecraft', 'power', 'min_share'],
        unit: IN_WATT_HOURS,
        bound,
        margin,
        time: this.leastChargeTime,
        met: isKept(-margin / capacity),
      },
    ];
  }

  /** With no goals the spacecraft is free throughout, and like a last free goal must not end faster than it began. */
  private spinResults(): LimitResult[] {
    if (this.goals.length > 0) return [];
    const exitRate = Math.sqrt(squaredRateOf(this.previous));
    return [
      {
        kind: 'spin_up',
        label: 'initial rate, as a limit on the final rate',
        field: ['initial', 'rate_deg_s'],
        unit: IN_DEGREES_PER_SECOND,
        bound: this.entryRate,
        margin: this.entryRate - exitRate,
        time: this.previousTime,
        met: !isSpunUp(this.entryRate, exitRate),
      },
    ];
  }
}

function limitResult({ limit: { kind, label, field, unit, bound }, worst, margin, time }: WatchedLimit): LimitResult {
  const least = worst === -Infinity ? { margin: null, time: null } : { margin, time };
  return { kind, label, field, unit, bound, ...least, met: isKept(worst) };
}
