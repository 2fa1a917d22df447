import { InputError } from '../../input/InputError.ts';
import { formatSeconds } from '../../math/formatQuantity.ts';
import type { Agility } from '../problem/Agility.ts';
import { Candidate } from '../starts/Candidate.ts';
import type { Budget } from './Budget.ts';
import type { PassSettings } from '../settings/passSchema.ts';
import type { Iteration, StopReason } from '../Plan.ts';
import { WARM_START_LAWS } from '../plannerSchema.ts';
import { trajectoryOf } from '../problem/Trajectory.ts';
import { SlewProblem } from '../problem/SlewProblem.ts';
import { ACCURACY } from '../problem/tuning.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { PassSequence } from './PassSequence.ts';
import type { Path } from '../solver/ControlProblem.ts';
import { Policy } from '../solver/Policy.ts';
import { follow } from '../starts/follow.ts';
import { race, RACE_SHARE } from '../starts/race.ts';
import { WarmStarts } from '../starts/WarmStarts.ts';

/** The warm start, or where a pass ended. */
export interface PassResult {
  readonly problem: SlewProblem;
  readonly path: Path;
  readonly iterations: readonly Iteration[];
  readonly stopReason: StopReason;
  readonly computeMs: number;
}

/**
 * Returns the winning warm start, then each pass that ran. The last is always flown at full accuracy. It goes on from
 * `done`, the results of the sequence's first passes.
 */
export function runPasses(
  manoeuvre: Manoeuvre,
  agility: Agility,
  sequence: PassSequence,
  budget: Budget,
  done: readonly PassResult[] = [],
): PassResult[] {
  const count = Math.min(manoeuvre.settings.num_passes ?? Infinity, sequence.passes.length);
  const finalStep = sequence.passes[Math.max(0, count - 1)].dt;
  const results = [...done];
  let began = budget.now();
  const lap = (): number => -began + (began = budget.now());

  for (let index = Math.max(0, done.length - 1); index < Math.max(count, 1); index++) {
    const pass = sequence.passes[index];
    const isDraft = pass.dt !== finalStep;
    const problem = new SlewProblem(manoeuvre, pass, isDraft ? ACCURACY.draft : ACCURACY.final);
    const policy = new Policy(problem);
    const previous = results.at(-1);
    const starts = previous
      ? [
          follow(trajectoryOf(previous.problem, previous.path), problem, policy, pass) ??
            firstWarmStart(problem, agility),
        ]
      : warmStarts(problem, policy, agility, sequence, budget);
    const warmStartMs = previous ? 0 : lap();
    const candidates = starts.map((start) => new Candidate(problem, policy, pass, start, index + 1));
    const winner = race(candidates, count > 0 ? budget : undefined);
    if (!previous) {
      results.push({ problem, path: winner.start, iterations: [], stopReason: 'warm_start', computeMs: warmStartMs });
    }
    if (count > 0) results.push({ problem, ...finish(winner, index, count, budget), computeMs: lap() });
    problem.workspace.release();
    if (!budget.stopReason) continue;
    return isDraft ? results.with(-1, flownAccurately(results[index + 1], pass)) : results;
  }
  return results;
}

function finish(
  winner: Candidate,
  index: number,
  count: number,
  budget: Budget,
): Omit<PassResult, 'problem' | 'computeMs'> {
  const { descent } = winner;
  const iterations: Iteration[] = [];
  const report = (): void => {
    const fresh = winner.publish();
    iterations.push(...fresh);
    const passesDone = index + iterations.length / (iterations.length + 20);
    budget.report(`Pass ${index + 1} of ${count}`, RACE_SHARE + ((1 - RACE_SHARE) * passesDone) / count, fresh);
  };
  for (report(); !descent.stopReason && budget.take(); report()) winner.iterate();
  return { path: descent.path, iterations, stopReason: descent.stopReason ?? budget.stopReason ?? 'converged' };
}

function warmStarts(
  problem: SlewProblem,
  policy: Policy,
  agility: Agility,
  sequence: PassSequence,
  budget: Budget,
): Path[] {
  const { initcontroller } = problem.manoeuvre.settings.init_traj;
  const law = typeof initcontroller === 'number' ? WARM_START_LAWS[initcontroller] : initcontroller;
  const laws = new WarmStarts(problem, agility);
  const paths = sequence.guide ? [follow(sequence.guide, problem, policy, sequence.passes[0])] : [];
  for (let i = 0; paths.length < sequence.starts && (paths.length === 0 || budget.take()); i++)
    paths.push(laws.rollOut(law, i));
  const sound = paths.filter((path) => path !== undefined);
  // Laws can agree, as coasting and B-dot do from rest.
  const agree = (a: Path, b: Path): boolean => a.commands.every((command, i) => command === b.commands[i]);
  const distinct = sound.filter((path, i) => !sound.slice(0, i).some((other) => agree(other, path)));
  return distinct.length > 0 ? distinct : [firstWarmStart(problem, agility)];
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
function flownAccurately(draft: PassResult, pass: PassSettings): PassResult {
  const problem = new SlewProblem(draft.problem.manoeuvre, pass, ACCURACY.final);
  const path = follow(trajectoryOf(draft.problem, draft.path), problem, new Policy(problem), pass);
  problem.workspace.release();
  return path ? { ...draft, problem, path } : { ...draft, stopReason: 'diverged' };
}
