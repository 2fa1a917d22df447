import type { Span } from '../events/Span.ts';
import { buildGoal } from '../guidance/buildGoals.ts';
import type { Goal } from '../guidance/Goal.ts';
import type { GoalSettings, TargetSettings } from '../guidance/goalSchema.ts';
import type { Mission } from '../guidance/Mission.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { DEGREE } from '../math/units.ts';
import { Instant } from '../time/Instant.ts';
import { activityName, type ActivitySettings } from './activitySchema.ts';
import type { Request } from './Opportunity.ts';

type Setting = Pick<Mission, 'spacecraft' | 'orbit' | 'tolerance'>;

/** What its window is about: for a scan, the middle of the line. */
export function targetOf(goal: ActivitySettings['goal']): TargetSettings | undefined {
  if (goal.type !== 'scan') return goal.type === 'point' ? goal.target : undefined;
  const { start, end, altitude_m } = goal;
  const eastward = ((end.longitude_deg - start.longitude_deg + 900) % 360) - 180;
  const latitude_deg = (start.latitude_deg + end.latitude_deg) / 2;
  return {
    type: 'ground',
    latitude_deg,
    longitude_deg: start.longitude_deg + eastward / 2,
    altitude_m,
    opposite: false,
  };
}

/** The goal that is written for an activity whose required window opens at `start`. */
export function goalSettingsAt(
  settings: ActivitySettings,
  name: string,
  start: number,
  tolerance: number,
): GoalSettings {
  const { goal } = settings;
  const after_s = goal.require?.after_s ?? 0;
  const placing = { name, from_s: start - after_s };
  if (goal.type === 'free') return { ...placing, ...goal };
  const error_deg = goal.require?.error_deg ?? Number((tolerance / DEGREE).toPrecision(12));
  return { ...placing, ...goal, require: { ...goal.require, error_deg, after_s } };
}

/** Throws an InputError that lists the faults of every activity. */
export function buildRequests(activities: readonly ActivitySettings[], setting: Setting): Request[] {
  const errors: Problem[] = [];
  const requests = activities.flatMap((settings, index) => {
    errors.push(...windowErrors(settings, index));
    try {
      return [buildRequest(settings, index, setting)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(...error.problems);
      return [];
    }
  });
  if (errors.length > 0) throw new InputError(errors);
  return requests;
}

function buildRequest(settings: ActivitySettings, index: number, { spacecraft, orbit, tolerance }: Setting): Request {
  const name = activityName(settings, index);
  const lead = settings.goal.require?.after_s ?? 0;
  const build = ({ from, to }: Span): Goal => {
    const context = { spacecraft, orbit, path: ['activities', index, 'goal'], until: to, warnings: [] };
    return buildGoal(goalSettingsAt(settings, name, from, tolerance), context);
  };
  const anyTime = build({ from: 0, to: 1 });
  return { index, name, settings, lead, goalFor: settings.goal.type === 'scan' ? build : () => anyTime };
}

function windowErrors({ window, goal, count, start_s }: ActivitySettings, index: number): Problem[] {
  const errors: Problem[] = [];
  const refuse = (message: string, ...path: string[]): number =>
    errors.push({ path: ['activities', index, ...path], message });
  const target = targetOf(goal);
  if (window.type === 'access' && target?.type !== 'ground') {
    refuse('is an access window, which needs a goal that points at a ground site', 'window', 'type');
  }
  if (window.type === 'visible' && !target) {
    refuse('is a visibility window, which needs a goal that points at a target', 'window', 'type');
  }
  if (window.type === 'time' && Instant.parse(window.until).secondsSince(Instant.parse(window.from)) <= 0) {
    refuse(`must be later than the window’s opening, ${window.from}`, 'window', 'until');
  }
  if (start_s && start_s.length > count)
    refuse(`has ${start_s.length} times, but the count is only ${count}`, 'start_s');
  return errors;
}
