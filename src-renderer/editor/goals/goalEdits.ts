import { valueAt, type Json, type JsonObject } from '../../../src-core/input/json.ts';
import { itemsAt, spliced } from '../../form/fields/listEdits.ts';
import { namedAxes } from '../../stores/bodyAxes.ts';

export const GOALS = ['goals'];

export function startOfGoal(goal: Json | undefined): number {
  const from = valueAt(goal, ['from_s']);
  return typeof from === 'number' ? from : 0;
}

/**
 * Adds a goal in its place in time: at `wanted` if no goal starts there, otherwise half-way through the last goal.
 * Returns its index too.
 */
export function withNewGoal(document: JsonObject, wanted: number): { document: JsonObject; index: number } {
  const starts = itemsAt(document, GOALS).map(startOfGoal);
  const duration = Number(document.duration_s) || 0;
  const isFree = !starts.includes(wanted) && wanted < duration;
  const halfWay = ((starts.at(-1) ?? 0) + duration) / 2;
  const from_s = isFree ? wanted : duration >= 10 ? Math.ceil(halfWay) : halfWay;
  const index = starts.filter((start) => start <= from_s).length;
  const axis = Object.keys(namedAxes(document))[0] ?? [0, 0, 1];
  return {
    document: spliced(document, GOALS, index, 0, { from_s, type: 'point', axis, target: { type: 'nadir' } }),
    index,
  };
}

export function areGoalsInOrder(document: JsonObject | null): boolean {
  const starts = itemsAt(document, GOALS).map(startOfGoal);
  return starts.every((start, index) => index === 0 || start >= starts[index - 1]);
}

export function withGoalsSorted(document: JsonObject): JsonObject {
  return { ...document, goals: itemsAt(document, GOALS).toSorted((a, b) => startOfGoal(a) - startOfGoal(b)) };
}

/** Exchanges a goal with the next one. Each keeps its length, so no other goal moves. */
export function withGoalsExchanged(document: JsonObject, index: number): JsonObject {
  const [first, second, third] = itemsAt(document, GOALS).slice(index) as (JsonObject | undefined)[];
  const [start, middle] = [startOfGoal(first), startOfGoal(second)];
  const end = third ? startOfGoal(third) : Number(document.duration_s);
  const later = start < middle && middle < end ? Number((start + end - middle).toPrecision(12)) : middle;
  return spliced(document, GOALS, index, 2, { ...second, from_s: start }, { ...first, from_s: later });
}
