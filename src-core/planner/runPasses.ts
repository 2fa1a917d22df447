import { InputError } from '../input/InputError.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import type { Agility } from './Agility.ts';
import { Attempt } from './Attempt.ts';
import type { Budget } from './Budget.ts';
import type { PassSettings } from './settings/passSchema.ts';
import type { Iteration, StopReason } from './Plan.ts';
import { WARM_START_LAWS } from './plannerSchema.ts';
import { motionOf } from './problem/Motion.ts';
import { ACCURACY, SlewProblem } from './problem/SlewProblem.ts';
import type { Task } from './problem/Task.ts';
import type { Recipe } from './Recipe.ts';
import type { Path } from './solver/ControlProblem.ts';
import { Policy } from './solver/Policy.ts';
import { follow } from './starts/follow.ts';
import { race, RACE_SHARE } from './starts/race.ts';
import { WarmStarts } from './starts/warmStarts.ts';

/** The warm start, or where a pass ended. */
export interface Outcome {
  readonly problem: SlewProblem;
  readonly path: Path;
  readonly iterations: readonly Iteration[];
  readonly stopReason: StopReason;
  readonly computeMs: number;
}

/** Returns the winning warm start, then each pass that ran. The last is always flown at full accuracy. */
export function runPasses(task: Task, agility: Agility, recipe: Recipe, budget: Budget): Outcome[] {
  const count = Math.min(task.settings.num_passes ?? Infinity, recipe.passes.length);
  const outcomes: Outcome[] = [];
  let began = budget.now();
  const lap = (): number => -began + (began = budget.now());

  for (let index = 0; index < Math.max(count, 1); index++) {
    const pass = recipe.passes[index];
    const isLast = index >= count - 1;
    const problem = new SlewProblem(task, pass, isLast ? ACCURACY.final : ACCURACY.draft);
    const policy = new Policy(problem);
    const previous = outcomes.at(-1);
    const starts = previous
      ? [follow(motionOf(previous.problem, previous.path), problem, policy, pass) ?? firstWarmStart(problem, agility)]
      : warmStarts(problem, policy, agility, recipe, budget);
    const warmStartMs = previous ? 0 : lap();
    const attempt = race(
      starts.map((start) => new Attempt(problem, policy, pass, start, index + 1)),
      count > 0 ? budget : undefined,
    );
    if (!previous)
      outcomes.push({ problem, path: attempt.start, iterations: [], stopReason: 'warm_start', computeMs: warmStartMs });
    if (count === 0) break;

    const { descent, iterations } = attempt;
    const label = `Pass ${index + 1} of ${count}`;
    const fraction = (): number =>
      RACE_SHARE + ((1 - RACE_SHARE) * (index + iterations.length / (iterations.length + 20))) / count;
    budget.report(label, fraction(), [...iterations]);
    while (!descent.stopReason && budget.take()) budget.report(label, fraction(), [attempt.iterate()]);
    const stopReason = descent.stopReason ?? budget.stopReason ?? 'converged';
    outcomes.push({ problem, path: descent.path, iterations, stopReason, computeMs: lap() });
    if (budget.stopReason && !isLast) return [...outcomes.slice(0, -1), flownAccurately(outcomes[index + 1], pass)];
  }
  return outcomes;
}

function warmStarts(problem: SlewProblem, policy: Policy, agility: Agility, recipe: Recipe, budget: Budget): Path[] {
  const { initcontroller } = problem.task.settings.init_traj;
  const law = typeof initcontroller === 'number' ? WARM_START_LAWS[initcontroller] : initcontroller;
  const laws = new WarmStarts(problem, agility);
  const paths = recipe.guide ? [follow(recipe.guide, problem, policy, recipe.passes[0])] : [];
  for (let i = 0; paths.length < recipe.starts && (paths.length === 0 || budget.take()); i++)
    paths.push(laws.rollOut(law, i));
  const sound = paths.filter((path) => path !== undefined);
  return sound.length > 0 ? sound : [firstWarmStart(problem, agility)];
}

function firstWarmStart(problem: SlewProblem, agility: Agility): Path {
  const laws = new WarmStarts(problem, agility);
  const path = laws.rollOut('zero', 0) ?? laws.rollOut('bdot', 0);
  if (path) return path;
  throw new InputError(
    `The planner cannot begin: even coasting leaves ilqr.state_bound, or spins too fast to integrate over knots ${formatSeconds(problem.times[1])} apart. ` +
      'Check the initial rate and the planned disturbances, or shorten dt.',
  );
}

/** A draft that has become the plan, because the planner was stopped. */
function flownAccurately(draft: Outcome, pass: PassSettings): Outcome {
  const problem = new SlewProblem(draft.problem.task, pass, ACCURACY.final);
  const path = follow(motionOf(draft.problem, draft.path), problem, new Policy(problem), pass);
  return path ? { ...draft, problem, path } : { ...draft, stopReason: 'diverged' };
}
