import { InputError } from '../../src-core/input/InputError.ts';
import type { FlownPlan, PlanRun, RunInfo } from '../../src-core/run/Run.ts';
import { scenarioIdFor } from '../files/scenarioIdFor.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';
import { withProject } from '../storage/withProject.ts';
import { chosenRunIds } from './chosenRunIds.ts';
import type { PlanChoice } from './options.ts';

/** The stored plan that --plan and --plan-run name: the project's latest by default. */
export async function chosenPlan({ plan: path, planRun }: PlanChoice): Promise<PlanRun | undefined> {
  if (path === undefined) {
    if (planRun !== undefined)
      throw new InputError('--plan-run needs --plan, which names the project that holds the plan.');
    return undefined;
  }
  return withProject(path, (project) => {
    const id =
      planRun === undefined
        ? project.runs().findLast(({ kind }) => kind === 'plan')?.id
        : chosenRunIds(project, [planRun])[0];
    if (id === undefined) throw new InputError(`${path} holds no plan. Add one with \`slewbench plan --project\`.`);
    const run = project.run(id);
    if (run.kind !== 'plan')
      throw new InputError(`Run ${id} of ${path} (${run.name}) is not a plan. \`slewbench list\` shows the plans.`);
    return run;
  });
}

/** The plan as `project` knows it. One from another project is copied in, so that its flights can be repeated there. */
export function keepPlanIn(project: ProjectFile, plan: PlanRun): FlownPlan {
  const isIt = ({ kind, name, createdAt, computeMs }: RunInfo): boolean =>
    kind === 'plan' && name === plan.name && createdAt === plan.createdAt && computeMs === plan.computeMs;
  const id =
    project.runs().find(isIt)?.id ??
    project.write(() =>
      project.addRun({ ...plan, sweep: undefined, scenarioId: scenarioIdFor(project, plan.scenario) }),
    );
  return { id, name: plan.name };
}
