import type { Orbit } from '../environment/Orbit.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import { attitudeGoal } from './attitudeGoal.ts';
import type { AttitudeHistorySettings } from './attitudeHistorySchema.ts';
import { buildRequirement } from './buildRequirement.ts';
import { freeGoal, type Goal } from './Goal.ts';
import type { GoalContext } from './GoalContext.ts';
import type { GoalSettings } from './goalSchema.ts';
import { pushBroomGoal, scanGoal } from './groundGoals.ts';
import { historyGoal } from './historyGoal.ts';
import { pointGoal } from './pointGoal.ts';
import { pointingWarnings } from './pointingWarnings.ts';
import { resolveAxis } from '../spacecraft/resolveAxis.ts';

type Histories = Readonly<Record<string, AttitudeHistorySettings>>;

/** Throws an InputError that lists the faults of every goal. The warnings are worked out only if they are read. */
export function buildGoals(
  settings: readonly GoalSettings[],
  spacecraft: Spacecraft,
  orbit: Orbit,
  attitudeHistories: Histories = {},
): { readonly goals: Goal[]; readonly warnings: Problem[] } {
  const errors: Problem[] = [];
  const contexts = settings.map((_, i): GoalContext => {
    const until = Math.min(settings[i + 1]?.from_s ?? Infinity, orbit.duration);
    return { spacecraft, orbit, path: ['goals', i], until, warnings: [] };
  });
  const goals = settings.flatMap((goal, i) => {
    if (i > 0 && goal.from_s <= settings[i - 1].from_s) {
      const message = `must be later than the ${settings[i - 1].from_s} s of the goal before it: goals are listed in order of time`;
      errors.push({ path: ['goals', i, 'from_s'], message });
    }
    try {
      return [buildGoal(goal, contexts[i], attitudeHistories)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(...error.problems);
      return [];
    }
  });
  if (errors.length > 0) throw new InputError(errors);
  return {
    goals,
    get warnings() {
      return settings.flatMap((goal, i) => warningsOf(goal, contexts[i]));
    },
  };
}

export function buildGoal(settings: GoalSettings, context: GoalContext, histories: Histories = {}): Goal {
  return { ...aimOf(settings, context, histories), ...demandsOf(settings, context) };
}

function aimOf(settings: GoalSettings, context: GoalContext, histories: Histories): Goal {
  switch (settings.type) {
    case 'point':
      return pointGoal(settings, context);
    case 'attitude':
      return attitudeGoal(settings, context);
    case 'push_broom':
      return pushBroomGoal(settings, context);
    case 'scan':
      return scanGoal(settings, context);
    case 'history':
      return historyGoal(settings, context, histories);
    case 'free':
      return freeGoal(settings.from_s);
  }
}

function demandsOf(
  settings: GoalSettings,
  context: GoalContext,
): Pick<Goal, 'name' | 'requirement' | 'cones' | 'load' | 'lineOfSight'> {
  const { name, cones, power_W: load } = settings;
  cones?.forEach(({ axis }, i) => resolveAxis(context.spacecraft, axis, [...context.path, 'cones', i, 'axis']));
  if (load && !context.spacecraft.power) {
    context.warnings.push({
      path: [...context.path, 'power_W'],
      message: 'has no effect until the spacecraft has a battery',
    });
  }
  const lineOfSight =
    'axis' in settings ? resolveAxis(context.spacecraft, settings.axis, [...context.path, 'axis']) : undefined;
  return { name, requirement: buildRequirement(settings, context), cones, load, lineOfSight };
}

function warningsOf(settings: GoalSettings, context: GoalContext): Problem[] {
  const { orbit, path, warnings } = context;
  if (settings.from_s > orbit.duration) {
    return [
      { path: [...path, 'from_s'], message: `is after the end, at ${orbit.duration} s, so this goal never holds` },
    ];
  }
  return settings.type === 'point' ? [...warnings, ...pointingWarnings(settings, context)] : warnings;
}
