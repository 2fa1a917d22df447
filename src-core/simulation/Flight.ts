import type { Figures } from '../history/Figures.ts';
import type { History } from '../history/History.ts';
import type { Problem } from '../input/InputError.ts';
import type { Advice } from '../planner/advice/Advice.ts';
import type { Judged } from '../requirements/Assessment.ts';
import type { BudgetSource } from '../requirements/budget/GoalBudget.ts';
import type { Scheduled } from '../schedule/Schedule.ts';
import type { Breach } from './breaches.ts';
import type { SimulationSettings } from './simulationSchema.ts';

export interface FlightSummary extends Figures, Judged, Scheduled {
  /** Ends under the tolerance; false if it ends free or stops early. */
  readonly onTarget: boolean;
  /** Why and when the run ended early; null if it reached the end. */
  readonly failure: { readonly kind: 'diverged' | 'cancelled'; readonly time: number; readonly reason: string } | null;
  /** The deepest cone that it broke, or else the rate limit. The assessment has every limit. */
  readonly breach?: Breach;
  /** The likely causes of the first miss. */
  readonly suggestions?: readonly Advice[];
  /** The pointing budget without each source of error, if the scenario asks for that. */
  readonly budgetSources?: readonly BudgetSource[];
  /** The stored plan that it flew; absent if it planned for itself or followed no plan. */
  readonly flownPlan?: { readonly name: string; readonly shortest: boolean };
}

/** The outcome of a closed-loop simulation. */
export interface Flight {
  readonly summary: FlightSummary;
  readonly history: History;
  /** What plan-and-track meant to fly, pieced together across replans. */
  readonly planned?: History;
  /** With the seed and every automatically tuned gain written out. */
  readonly settings: SimulationSettings;
  readonly warnings: readonly Problem[];
}

export interface FlightProgress {
  readonly label: string;
  readonly fraction: number;
}
