import type { Site } from '../environment/Horizon.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { BudgetBounds } from './budgetSchema.ts';
import type { ConeSettings } from './coneSchema.ts';
import type { NavigationOffsets } from './NavigationOffsets.ts';

/** What a goal asks for at one time. Fields that its kind does not use hold stale numbers. */
export class Reference {
  kind: 'free' | 'direction' | 'attitude' = 'free';
  /** Kind `attitude`: of the body, with any offset applied. */
  readonly attitude = Float64Array.of(1, 0, 0, 0);
  /** Kind `direction`: this body axis should lie along this inertial direction. */
  readonly axis = new Float64Array(3);
  readonly direction = new Float64Array(3);
  /** In inertial axes; zero when free. A direction's rate has no part along the direction. */
  readonly rate = new Float64Array(3);
  readonly acceleration = new Float64Array(3);

  holdStill(): void {
    for (let i = 0; i < 3; i++) this.rate[i] = this.acceleration[i] = 0;
  }
}

/** What must hold from `from` until the goal ends, in radians and radians per second. */
export interface Requirement {
  /** Seconds from the start of the mission. */
  readonly from: number;
  readonly error?: number;
  readonly rateError?: number;
  readonly rate?: number;
  readonly budget?: BudgetBounds;
}

export interface Goal {
  /** Seconds from the start. */
  readonly from: number;
  /** Says what it points where. */
  readonly label: string;
  /** The user's name for it. */
  readonly name?: string;
  readonly requirement?: Requirement;
  /** The body axis that it points, if it names one. */
  readonly lineOfSight?: Vec3;
  /** They hold only while the goal does. */
  readonly cones?: readonly ConeSettings[];
  /** The watts that are drawn while it holds. */
  readonly load?: number;
  /** The place on the ground that it points at, which the Earth can hide. */
  readonly site?: Site;
  /** In place of `site`, for a place that moves: how high the spacecraft stands above its horizon. */
  sineOfElevation?(t: number): number;
  readonly isFree?: boolean;
  /** Its reference runs through recorded samples, so it can change abruptly at any time. */
  readonly isSampled?: boolean;
  /** With `offsets`, the reference as flight software would work it out from an imperfect navigation. */
  reference(t: number, out: Reference, offsets?: NavigationOffsets): void;
}

export function freeGoal(from: number): Goal {
  return { from, label: 'Free', isFree: true, reference: referToNothing };
}

function referToNothing(_t: number, out: Reference): void {
  out.kind = 'free';
  out.holdStill();
}

const BEFORE_THE_FIRST = freeGoal(0);

/** Step times are products such as 3 × 0.3, which can fall a rounding error short of a goal's time. */
export const ROUNDING = 1e-9;

/** −1 before the first goal. */
export function goalIndexAt(goals: readonly Goal[], t: number): number {
  let low = 0;
  let high = goals.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (goals[middle].from <= t + ROUNDING) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function goalAt(goals: readonly Goal[], t: number): Goal {
  const index = goalIndexAt(goals, t);
  return index < 0 ? BEFORE_THE_FIRST : goals[index];
}

/** Whether t lies in a required window. A window includes the instant at which its goal ends. */
export function isRequiredAt(goals: readonly Goal[], t: number): boolean {
  const index = goalIndexAt(goals, t);
  if (index < 0) return false;
  const { from, requirement } = goals[index];
  if (requirement && requirement.from <= t + ROUNDING) return true;
  return index > 0 && t <= from + ROUNDING && goals[index - 1].requirement !== undefined;
}

export function goalName({ name }: Pick<Goal, 'name'>, index: number): string {
  return name || `goal ${index + 1}`;
}

export function isFreeGoal(goal: Goal): boolean {
  return goal.isFree === true;
}

/** The index of the first goal that is not free, or −1. */
export function firstAimedGoal(goals: readonly Goal[]): number {
  return goals.findIndex((goal) => !isFreeGoal(goal));
}
