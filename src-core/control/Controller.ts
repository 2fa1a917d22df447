import type { Highs } from 'highs';
import type { z } from 'zod';
import type { Mission } from '../guidance/Mission.ts';
import type { TrackingError } from '../guidance/TrackingError.ts';
import type { History } from '../history/History.ts';
import type { Probes } from '../history/signals.ts';
import type { Problem } from '../input/InputError.ts';
import type { Vec3 } from '../math/vec3.ts';

/** All that a controller knows at one step. It comes from the navigation, never from the truth. */
export interface ControlInput {
  readonly t: number;
  readonly state: Float64Array;
  /** The measured field in body axes. Kept current only for a controller that `usesField`. */
  readonly field: Float64Array;
  /** From the goal. */
  readonly error: TrackingError;
}

/** The mission as flight software knows it: the nominal spacecraft, and no initial state, which is the truth. */
export type OnboardMission = Omit<Mission, 'initialState'> & { readonly initialState?: never };

export function onboard(mission: Mission): OnboardMission {
  return { ...mission, initialState: undefined };
}

/** What a controller is built for. */
export interface ControlContext {
  readonly mission: OnboardMission;
  /** Seconds between calls. */
  readonly step: number;
  /** Seconds until a command takes effect. */
  readonly delay: number;
  /** The residual dipole that acts, as far as it is known; none if left out. */
  readonly knownDipole?: Vec3;
  /** In rad/s, the speed that the wheels should stay above; none if left out. */
  readonly leastWheelSpeed?: number;
  /** The loaded solver, for the law that can use it. */
  readonly highs?: Highs;
  /** Runs the planner, for the law that follows a plan: from this time and state to the end. */
  readonly planFrom?: (t: number, state: Float64Array) => PlanToTrack;
  /** A plan from the start, for that law to follow in place of any of its own. */
  readonly storedPlan?: PlanToTrack;
}

/** Its times count from the start of the plan. */
export interface PlanToTrack {
  readonly history: History;
  /** At each of their times, a row of 6 + wheels numbers for each command. */
  readonly gains: { readonly t: Float64Array; readonly values: Float64Array };
  readonly warnings: readonly Problem[];
}

export interface Controller<Settings = unknown> {
  /** With every automatically tuned gain written out. */
  readonly settings: Settings;
  /** May grow during the run. */
  readonly warnings: readonly Problem[];
  readonly usesField: boolean;
  /** Writes the commands in command order into `out`, which arrives zeroed. It allocates nothing. */
  command(input: ControlInput, out: Float64Array): void;
  /** The body torque that the latest call asked for, before any limit; absent if the law has no such notion. */
  readonly requestedTorque?: Float64Array;
  /** The share α of that request which could be given. */
  readonly allocationShare?: number;
  /** For a law that follows a plan: the attitude planned for the latest call, and all that it has meant to fly. */
  readonly plannedAttitude?: Float64Array;
  planned?(): History;
  /** The longest time from a reading to the end of its command, in seconds, at which the gains still damp the loop. */
  readonly bearableLatency?: number;
  /** Any other signals that it records. */
  readonly probes?: Probes;
  /** Frees what the garbage collector cannot. */
  close?(): void;
}

/** A control law: its settings, whose `type` names it, and how to build it from them. */
export interface ControlLaw<Schema extends z.ZodObject> {
  readonly schema: Schema;
  /** Throws an InputError if the law cannot fly this spacecraft. */
  create(settings: z.output<Schema>, context: ControlContext): Controller<z.output<Schema>>;
}

/** A problem with the controller's settings, or with one of them. */
export function controllerProblem(message: string, ...field: (string | number)[]): Problem {
  return { path: ['simulation', 'controller', ...field], message };
}
