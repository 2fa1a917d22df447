import { ROUNDING, type Requirement } from '../../guidance/Goal.ts';
import { formatSeconds } from '../../math/formatQuantity.ts';
import { DEGREE } from '../../math/units.ts';
import { limitsOfGoal, type RequirementLimit } from '../../requirements/requirementLimits.ts';
import type { Advice } from '../advice/Advice.ts';
import { activeLimits } from '../advice/activeLimits.ts';
import { peakRateOf } from '../advice/obstacles.ts';
import type { Budget } from '../passes/Budget.ts';
import { stateAtKnot } from '../problem/trajectoryRows.ts';
import { ownWindowIndex, PieceTry, type PieceProblem } from './PieceTry.ts';
import { angleTo, sequencesOf, windowsOf, type Window } from './solvePiece.ts';
import { firstGoalOf } from './stretchOf.ts';
import { Timeline } from './Timeline.ts';
import { REMEDY, REQUIREMENT } from './tuning.ts';

/** A change with which the piece has been planned, and has met its window. */
export type Remedy =
  | { readonly kind: 'open_later'; readonly opens: number; readonly turnBegins: number }
  | { readonly kind: 'rate_limit'; readonly wmax: number }
  | {
      readonly kind: 'bound';
      readonly field: string;
      readonly label: string;
      readonly value: number;
      readonly unit: string;
    };

/** Why a piece misses its own window, and what would do. Plain data, with times from the piece's start. */
export interface Shortfall {
  readonly causes: readonly Advice[];
  readonly remedy?: Remedy;
}

/**
 * `approach` is the try in which the window yielded. The try that comes back is the one to keep: if the window can open
 * later, that is the try with the later opening, so that the goal is held for as long as it can be.
 */
export function findRemedy(
  problem: PieceProblem,
  approach: PieceTry,
  budget: Budget,
): { kept: PieceTry; shortfall: Shortfall } {
  const search = new RemedySearch(problem, approach, budget);
  const { window } = search;
  const audits = approach.solution.audits.filter(({ limit }) => !limit.field.includes('require'));
  const has = window.from - search.turnBegins;
  const { turns, agility } = problem.timeline;
  const needs = agility.isFullyActuated ? turns.ofAngle(angleTo(problem, window)) : 0;
  const causes = [
    ...(needs > has
      ? [{ message: `The turn to it needs about ${formatSeconds(needs)}, and has ${formatSeconds(has)}.` }]
      : []),
    ...activeLimits({ ...approach.solution, audits }, Math.max(has, needs, agility.slewTime)),
  ];
  if (search.openedEarlier || approach.excess > 0 || search.reachedAt() <= window.from + ROUNDING)
    return { kept: approach, shortfall: { causes } };

  const tooFast = peakRateOf(window.goal, window) > problem.timeline.settings.constraints.wmax;
  const faster = tooFast ? search.raiseRateLimit() : undefined;
  const later = faster ? undefined : search.openLater();
  const remedy = faster ?? later?.remedy ?? (tooFast ? undefined : search.raiseRateLimit()) ?? search.allowMore();
  return { kept: later?.kept ?? approach, shortfall: { causes, remedy } };
}

/** Up to two digits, which is all that the advice can mean. */
function roundUp(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.ceil(value / unit) * unit).toPrecision(2));
}

class RemedySearch {
  readonly window: Window;
  /** The earliest time at which the turn to the window can begin. */
  readonly turnBegins: number;
  /** The window opened before this piece began, so no change to it can be tried here. */
  readonly openedEarlier: boolean;
  private readonly requirement: Requirement;
  private readonly problem: PieceProblem;
  private readonly approach: PieceTry;
  private readonly budget: Budget;

  constructor(problem: PieceProblem, approach: PieceTry, budget: Budget) {
    const { piece, timeline } = problem;
    const index = ownWindowIndex(problem);
    [this.window] = windowsOf(problem).filter((window) => window.index === index);
    this.requirement = { ...this.window.goal.requirement, from: this.window.from };
    this.turnBegins = approach.steps.findLast(({ begin }) => begin <= this.window.from)?.begin ?? 0;
    const { requirement } = timeline.mission.goals[firstGoalOf(timeline.mission.goals, piece.from) + index];
    this.openedEarlier = (requirement?.from ?? 0) < piece.from - ROUNDING;
    this.problem = problem;
    this.approach = approach;
    this.budget = budget;
  }

  /** Bisects between the time that the turn must take at the rate limit, and that at which the approach got there. */
  openLater(): { kept: PieceTry; remedy: Remedy } | undefined {
    const { window, problem, turnBegins } = this;
    const { agility, settings } = problem.timeline;
    const grain = 10 ** Math.floor(Math.log10(agility.slewTime / 20));
    const onGrain = (t: number): number => window.from + grain * Math.ceil((t - window.from) / grain);
    const latest = window.to - Math.max(grain, (window.to - window.from) / 10);
    let tooEarly = Math.max(window.from, angleTo(problem, window) / settings.constraints.wmax);
    let found: { kept: PieceTry; opens: number } | undefined;
    let opens = Math.min(onGrain(Math.max(this.reachedAt(), tooEarly + grain)), onGrain(latest - grain));
    for (let round = 0; round <= REMEDY.rounds && opens > tooEarly && opens !== found?.opens; round++) {
      const next = this.tryWith({ ...this.requirement, from: opens }, problem, found ? 1 : Infinity);
      if (next) found = { kept: next, opens };
      else tooEarly = opens;
      if (found && found.opens - tooEarly <= REMEDY.resolution * (found.opens - turnBegins)) break;
      opens = onGrain((tooEarly + (found?.opens ?? latest - grain)) / 2);
    }
    return found && { kept: found.kept, remedy: { kind: 'open_later', opens: found.opens, turnBegins } };
  }

  raiseRateLimit(): Remedy | undefined {
    const { window, problem } = this;
    const { mission, settings } = problem.timeline;
    const needed = Math.max(peakRateOf(window.goal, window), angleTo(problem, window) / window.from || 0);
    const isBinding = this.approach.solution.audits.some(
      ({ limit, activeTime }) => limit.field.includes('wmax') && activeTime > 0,
    );
    if (!isBinding && needed <= settings.constraints.wmax) return undefined;
    for (const factor of REMEDY.rateLimits) {
      const degrees = roundUp((factor * Math.max(needed, settings.constraints.wmax)) / DEGREE);
      if (!Number.isFinite(degrees)) return undefined;
      const wmax = Number((degrees * DEGREE).toPrecision(4));
      const timeline = new Timeline(mission, { ...settings, constraints: { ...settings.constraints, wmax } });
      if (this.tryWith(this.requirement, { ...problem, timeline }, 1)) return { kind: 'rate_limit', wmax };
    }
    return undefined;
  }

  allowMore(): Remedy | undefined {
    const missed = this.sizes().filter(({ limit, sizes }) => Math.max(...sizes) > REQUIREMENT.accepted * limit.bound);
    if (missed.length !== 1) return undefined;
    const [{ limit, sizes }] = missed;
    const { key, field, label, unit } = limit.measure;
    const value = roundUp((REMEDY.bound * Math.max(...sizes)) / unit.size);
    if (value * unit.size > REMEDY.loosest * limit.bound) return undefined;
    const works = this.tryWith({ ...this.requirement, [key]: value * unit.size }, this.problem, 1);
    return works && { kind: 'bound', field, label, value, unit: unit.unit };
  }

  /** A remedy must also keep the later windows that the approach kept. */
  private tryWith(own: Requirement, problem: PieceProblem, mostSequences: number): PieceTry | undefined {
    for (const sequence of sequencesOf(problem).slice(0, mostSequences)) {
      const next = new PieceTry(problem, { ...this.approach.concession, own }, sequence, this.budget);
      if (next.succeeds) return next;
    }
    return undefined;
  }

  /** The first knot from which the approach keeps the requirement to the end; the end itself if there is none. */
  reachedAt(): number {
    const times = this.knotsInWindow().map(({ t }) => t);
    const lastMiss = Math.max(
      ...this.sizes().map(({ limit, sizes }) => sizes.findLastIndex((size) => size > limit.bound)),
    );
    return times[lastMiss + 1] ?? this.window.to;
  }

  private sizes(): { limit: RequirementLimit; sizes: number[] }[] {
    const { goal, index, to } = this.window;
    const knots = this.knotsInWindow();
    return limitsOfGoal(goal, index, to).map((limit) => ({
      limit,
      sizes: knots.map(({ t, state }) => limit.size(t, state)),
    }));
  }

  private knotsInWindow(): { t: number; state: Float64Array }[] {
    const { trajectory } = this.approach.solution;
    const { from, to } = this.window;
    return Array.from(trajectory.t, (t, k) => ({ t, state: stateAtKnot(trajectory, k) })).filter(
      ({ t }) => t >= from && t <= to,
    );
  }
}
