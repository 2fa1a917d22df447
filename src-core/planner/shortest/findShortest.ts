import { firstAimedGoal } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import type { Problem } from '../../input/InputError.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { countStarts, guideOf } from '../automatic/chooseSequence.ts';
import { PRESETS } from '../automatic/presets.ts';
import { solveWithRetries } from '../automatic/solveWithRetries.ts';
import type { Budget } from '../passes/Budget.ts';
import { Solution } from '../passes/Solution.ts';
import type { PlannerSettings } from '../plannerSchema.ts';
import { assessAgility } from '../problem/Agility.ts';
import { buildManoeuvre } from '../problem/Manoeuvre.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import { stateAtKnot, untilKnot } from '../problem/trajectoryRows.ts';
import { allowedMiss, hasArrived, missAt, widestMiss } from './arrival.ts';
import { probePasses } from './probePasses.ts';
import { HOLD_WHEN_ON_TARGET, SEARCH } from './tuning.ts';

export interface ShortestResult {
  readonly solution: Solution;
  /** Null if the goal is out of reach even in the longest time, whose plan this then is. */
  readonly time: number | null;
  readonly warnings: readonly Problem[];
}

/** Searches the duration of the manoeuvre to the first goal that is not free; with none, to rest. */
export function findShortest(mission: Mission, settings: PlannerSettings, budget: Budget): ShortestResult {
  const index = firstAimedGoal(mission.goals);
  const next = index < 0 ? undefined : mission.goals.at(index + 1);
  const goals = mission.goals.slice(0, index + 1).map((goal) => ({ ...goal, requirement: undefined }));
  const duration = Math.min(mission.duration, next?.from ?? Infinity);
  const search = new Search({ ...mission, goals, duration }, settings, budget);
  const warnings = [...warningsOf(settings, next !== undefined), ...unjudgedRequirements(mission.goals, index)];
  const held = search.holdIfOnTarget();
  if (held) return { solution: held, time: search.earliest, warnings };
  const solution = search.run();
  return { solution, time: arrives(solution) ? durationOf(solution) : null, warnings };
}

/** Each probe starts from the best plan so far, played faster, and from the usual warm starts, which may find a quicker way. */
class Search {
  readonly earliest: number;
  private readonly mission: Mission;
  private readonly settings: PlannerSettings;
  private readonly budget: Budget;
  private readonly slewTime: number;
  private probes = 0;

  constructor(mission: Mission, settings: PlannerSettings, budget: Budget) {
    this.mission = mission;
    this.settings = settings;
    this.budget = budget;
    this.earliest = Math.min(mission.goals.at(-1)?.from ?? 0, mission.duration);
    this.slewTime = assessAgility(buildManoeuvre(mission, settings)).slewTime;
  }

  /** On target means as near as a manoeuvre has to end, and too slow to drift that far again within a slew time. */
  holdIfOnTarget(): Solution | undefined {
    const { mission, earliest } = this;
    const { angle, rate } = missAt(mission, earliest, mission.initialState);
    if (Math.max(angle, rate * this.slewTime) > widestMiss(mission)) return undefined;
    const held = this.probe(Math.min(mission.duration, earliest + HOLD_WHEN_ON_TARGET));
    return held.feasible && held.finalMiss.angle < mission.tolerance ? held : undefined;
  }

  run(): Solution {
    const { earliest, budget } = this;
    const longest = this.mission.duration;
    let tooShort = earliest;
    let best = this.probe(Math.min(longest, earliest + this.slewTime), guideOf(this.settings));
    while (!arrives(best) && durationOf(best) < longest && !budget.stopReason) {
      tooShort = durationOf(best);
      best = this.probe(Math.min(longest, SEARCH.growth * tooShort), best.trajectory);
    }
    if (arrives(best)) best = this.shorten(best, tooShort);
    const planned = budget.stopReason ? undefined : this.fromPlan(arrives(best) ? durationOf(best) : Infinity);
    return this.withRollStopped(planned ? this.shorten(planned, earliest) : best);
  }

  /** A free roll may go on, but it is left turning only if stopping it would take longer. */
  private withRollStopped(best: Solution): Solution {
    const duration = durationOf(best);
    const { rate } = allowedMiss(this.mission, duration);
    if (this.budget.stopReason || !arrives(best) || best.finalMiss.rate <= rate) return best;
    const stopped = this.probe(Math.min(this.mission.duration, (1 + SEARCH.resolution) * duration), undefined, {
      freeRoll: false,
    });
    return arrives(stopped) ? stopped : best;
  }

  private shorten(first: Solution, firstTooShort: number): Solution {
    const { earliest, budget } = this;
    let [best, tooShort] = [first, firstTooShort];
    const resolution = (): number =>
      Math.max(SEARCH.resolution * durationOf(best), SEARCH.leastResolution * this.slewTime);
    for (let round = 0; round < SEARCH.rounds && !budget.stopReason; round++) {
      while (durationOf(best) - tooShort >= resolution() && !budget.stopReason) {
        const next = this.probe((tooShort + durationOf(best)) / 2, best.trajectory);
        if (arrives(next)) best = next;
        else tooShort = durationOf(next);
      }
      // A probe may have failed only because it started from a worse plan than the best is by now.
      const bolder = earliest + (1 - SEARCH.recheck) * (durationOf(best) - earliest);
      if (durationOf(best) - bolder < resolution() || budget.stopReason) break;
      const next = this.probe(bolder, best.trajectory);
      if (!arrives(next)) break;
      best = next;
      tooShort = earliest + (1 - SEARCH.reopen) * (bolder - earliest);
    }
    return best;
  }

  /**
   * The ordinary plan may have found a quicker way round than any probe. If it comes under the tolerance before `toBeat`,
   * a probe of that time starts from it. Failing that, the plan itself is cut off where it has arrived.
   */
  private fromPlan(toBeat: number): Solution | undefined {
    const { mission, earliest, settings, budget } = this;
    const duration = Math.min(mission.duration, earliest + SEARCH.longestPlan * this.slewTime);
    const { trajectory } = solveWithRetries(buildManoeuvre({ ...mission, duration }, settings), budget);
    const firstKnot = (holds: (t: number, state: Float64Array) => boolean): number =>
      trajectory.t.findIndex((t, k) => t > earliest && t < toBeat && holds(t, stateAtKnot(trajectory, k)));
    const near =
      mission.goals.length > 0 ? firstKnot((t, state) => missAt(mission, t, state).angle < mission.tolerance) : -1;
    const probed = near < 0 ? undefined : this.probe(trajectory.t[near], untilKnot(trajectory, near));
    if (probed && arrives(probed)) return probed;
    const arrived = firstKnot((t, state) => hasArrived(mission, t, state));
    const cut =
      arrived < 0 ? undefined : this.probe(trajectory.t[arrived], untilKnot(trajectory, arrived), { asItIs: true });
    return cut && arrives(cut) ? cut : undefined;
  }

  /** `asItIs` only flies the guide again, on its own knots. */
  private probe(duration: number, guide?: Trajectory, { asItIs = false, freeRoll = true } = {}): Solution {
    const { budget } = this;
    budget.enterPart(
      `Trying ${duration.toPrecision(4)} s`,
      this.probes,
      Math.max(SEARCH.expectedProbes, ++this.probes + 1),
    );
    const settings = { ...this.settings, passes: [], num_passes: asItIs ? 0 : undefined };
    const shaping = { freeRoll, ...(asItIs && guide && { knots: () => guide.t }) };
    const manoeuvre = buildManoeuvre({ ...this.mission, duration }, settings, shaping);
    const agility = assessAgility(manoeuvre);
    const preset = PRESETS[settings.preset];
    const passes = probePasses(manoeuvre, agility, preset);
    const starts = asItIs ? 1 : (settings.starts ?? countStarts(manoeuvre, agility, preset, passes[0]) + 1);
    return new Solution(manoeuvre, agility, { passes, starts, guide: guide && retimed(guide, duration) }, budget);
  }
}

const durationOf = ({ manoeuvre }: Solution): number => manoeuvre.mission.duration;

function arrives({ manoeuvre: { mission }, feasible, trajectory }: Solution): boolean {
  return feasible && hasArrived(mission, mission.duration, stateAtKnot(trajectory, trajectory.t.length - 1));
}

/** The same attitudes in another time: rates and momenta scale with the speed, and commands with its square. */
function retimed({ t, states, commands }: Trajectory, duration: number): Trajectory {
  const speed = t[t.length - 1] / duration;
  const size = states.length / t.length;
  return {
    t: t.map((time) => time / speed),
    states: states.map((value, i) => (i % size >= RATE_OFFSET ? value * speed : value)),
    commands: commands.map((command) => command * speed * speed),
  };
}

function warningsOf({ passes, num_passes }: PlannerSettings, hasLaterGoals: boolean): Problem[] {
  const warnings: Problem[] = [];
  if (passes.length > 0 || num_passes !== undefined) {
    const path = ['planner', passes.length > 0 ? 'passes' : 'num_passes'];
    warnings.push({ path, message: 'is not used for the shortest time, which takes passes of its own' });
  }
  if (hasLaterGoals) {
    warnings.push({
      path: ['goals'],
      message: 'after the first are left out: the shortest manoeuvre ends on that one',
    });
  }
  return warnings;
}

/** Of the goals up to the one that the manoeuvre ends on; of all, if it ends at rest. */
function unjudgedRequirements(goals: Mission['goals'], last: number): Problem[] {
  const message = 'is not judged by Shortest, which ends when the goal is reached; use Plan to see whether it is met';
  return goals.flatMap(({ requirement }, i) =>
    requirement && (last < 0 || i <= last) ? [{ path: ['goals', i, 'require'], message }] : [],
  );
}
