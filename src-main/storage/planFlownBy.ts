import { InputError } from '../../src-core/input/InputError.ts';
import type { FlownPlan, RunInfo } from '../../src-core/run/Run.ts';
import { planOfRun, type PlanToFly } from '../../src-core/scenario/PlanToFly.ts';
import type { ProjectFile } from './ProjectFile.ts';

/** A stored plan as a job takes it, and as the run that flies it records it. */
export function storedPlan(project: ProjectFile, id: number): { plan: PlanToFly; flownPlan: FlownPlan } {
  const run = project.run(id);
  if (run.kind !== 'plan') throw new InputError(`${run.name} is not a plan, so it cannot be flown`);
  return { plan: planOfRun(run), flownPlan: { id, name: run.name } };
}

/** The plan that is needed to repeat a flight or a campaign; undefined if it flew no stored plan. */
export function planFlownBy(project: ProjectFile, { name, flownPlan }: RunInfo): PlanToFly | undefined {
  if (!flownPlan) return undefined;
  if (flownPlan.id === undefined || !project.hasRun(flownPlan.id)) {
    throw new InputError(`${name} flew ${flownPlan.name}, which is not in this project, so it cannot be flown again`);
  }
  return { ...storedPlan(project, flownPlan.id).plan, name: flownPlan.name };
}
