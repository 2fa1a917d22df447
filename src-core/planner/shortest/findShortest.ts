import type { Mission } from '../../guidance/Mission.ts';
import type { Problem } from '../../input/InputError.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { assessAgility } from '../problem/Agility.ts';
import type { Budget } from '../passes/Budget.ts';
import { referenceAt } from '../problem/Miss.ts';
import type { PlannerSettings } from '../plannerSchema.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import { buildManoeuvre } from '../problem/Manoeuvre.ts';
import { countStarts, guideOf } from '../automatic/chooseSequence.ts';
import { Solution } from '../passes/Solution.ts';
import { PRESETS } from '../automatic/presets.ts';
import { allowedMiss, probePasses } from './probePasses.ts';

/** The search ends when the time is known to this share of itself, or of the longest time if it is next to none. */
const RESOLUTION = { ofTime: 0.003, ofLongest: 1e-4 };
const GROWTH = 1.5;
/** Once the bisection has closed, a time shorter by this share is tried again. */
const RECHECK = 0.015;
const MOST_ROUNDS = 4;
const EXPECTED_PROBES = 10;

export interface ShortestResult {
  readonly solution: Solution;
  /** Null if the goal is out of reach even in the longest time, whose plan this then is. */
  readonly time: number | null;
  readonly warnings: readonly Problem[];
}

/**
 * Bisects the duration of the manoeuvre to the first goal that is not free; with none, to rest. Each probe starts from
 * the best plan so far, played faster, and from the usual warm starts, which may find a quicker way round.
 */
export function findShortest(mission: Mission, given: PlannerSettings, budget: Budget): ShortestResult {
  const index = mission.goals.findIndex((goal) => referenceAt([goal], goal.from).kind !== 'free');
  const goals = index < 0 ? [] : [mission.goals[index]];
  const hasLaterGoals = index >= 0 && index + 1 < mission.goals.length;
  const longest = Math.min(mission.duration, hasLaterGoals ? mission.goals[index + 1].from : Infinity);
  const settings = { ...given, passes: [], num_passes: undefined };
  const preset = PRESETS[settings.preset];
  let probes = 0;
  const probe = (duration: number, guide?: Trajectory): Solution => {
    budget.enterPart(`Trying ${duration.toPrecision(4)} s`, probes, Math.max(EXPECTED_PROBES, ++probes + 1));
    const manoeuvre = buildManoeuvre({ ...mission, goals, duration }, settings);
    const agility = assessAgility(manoeuvre);
    const passes = probePasses(manoeuvre, agility, preset);
    const starts = settings.starts ?? countStarts(manoeuvre, agility, preset, passes[0]) + 1;
    return new Solution(manoeuvre, agility, { passes, starts, guide: guide && retimed(guide, duration) }, budget);
  };

  const earliest = goals[0]?.from ?? 0;
  let tooShort = earliest;
  const { slewTime } = assessAgility(buildManoeuvre(mission, settings));
  let best = probe(Math.min(longest, tooShort + slewTime), guideOf(settings));
  while (!arrives(best) && durationOf(best) < longest && !budget.stopReason) {
    tooShort = durationOf(best);
    best = probe(Math.min(longest, GROWTH * tooShort), best.trajectory);
  }
  const isReached = arrives(best);
  const resolution = (): number => Math.max(RESOLUTION.ofTime * durationOf(best), RESOLUTION.ofLongest * slewTime);
  for (let round = 0; isReached && round < MOST_ROUNDS && !budget.stopReason; round++) {
    while (durationOf(best) - tooShort >= resolution() && !budget.stopReason) {
      const next = probe((tooShort + durationOf(best)) / 2, best.trajectory);
      if (arrives(next)) best = next;
      else tooShort = durationOf(next);
    }
    // A probe may have failed only because it started from a worse plan than the best is by now.
    const bolder = earliest + (1 - RECHECK) * (durationOf(best) - earliest);
    if (durationOf(best) - bolder < resolution() || budget.stopReason) break;
    const next = probe(bolder, best.trajectory);
    if (!arrives(next)) break;
    best = next;
    tooShort = earliest + (1 - 8 * RECHECK) * (bolder - earliest);
  }
  return {
    solution: best,
    time: isReached ? durationOf(best) : null,
    warnings: warningsOf(given, hasLaterGoals ? index + 1 : undefined),
  };
}

const durationOf = ({ manoeuvre }: Solution): number => manoeuvre.mission.duration;

function arrives({ manoeuvre, feasible, finalMiss }: Solution): boolean {
  const allowed = allowedMiss(manoeuvre);
  return feasible && finalMiss.angle <= allowed.angle && finalMiss.rate <= allowed.rate;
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

function warningsOf({ passes, num_passes }: PlannerSettings, laterGoal?: number): Problem[] {
  const warnings: Problem[] = [];
  if (passes.length > 0 || num_passes !== undefined) {
    const path = ['planner', passes.length > 0 ? 'passes' : 'num_passes'];
    warnings.push({ path, message: 'is not used for the shortest time, which takes passes of its own' });
  }
  if (laterGoal !== undefined) {
    warnings.push({
      path: ['goals'],
      message: 'after the first are left out: the shortest manoeuvre ends on that one',
    });
  }
  return warnings;
}
