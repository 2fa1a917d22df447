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

export interface Goal {
  /** Seconds from the start. */
  readonly from: number;
  readonly label: string;
  /** With `offsets`, the reference as flight software would work it out from an imperfect navigation. */
  reference(t: number, out: Reference, offsets?: NavigationOffsets): void;
}

export function freeGoal(from: number): Goal {
  return { from, label: 'Free', reference: referToNothing };
}

function referToNothing(_t: number, out: Reference): void {
  out.kind = 'free';
  out.holdStill();
}

const BEFORE_THE_FIRST = freeGoal(0);

/** Step times are products such as 3 × 0.3, which can fall a rounding error short of a goal's time. */
const ROUNDING = 1e-9;

export function goalAt(goals: readonly Goal[], t: number): Goal {
  for (let i = goals.length - 1; i >= 0; i--) if (goals[i].from <= t + ROUNDING) return goals[i];
  return BEFORE_THE_FIRST;
}
