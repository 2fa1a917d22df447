import { formatProblem, InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { PlanSummary } from '../../src-core/planner/Plan.ts';
import { planVerdict } from '../../src-core/run/verdictOf.ts';
import { hasActivities, scheduleScenario } from '../../src-core/scenario/scheduleScenario.ts';
import { withSchedule, type Schedule } from '../../src-core/schedule/Schedule.ts';
import { jsonText } from '../../src-core/writers/jsonText.ts';
import { scheduleRecord } from '../../src-core/writers/scheduleRecord.ts';
import { refuseToReplaceInput } from '../files/commandInputs.ts';
import { loadScenario, type LoadedScenario } from '../files/loadScenario.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import type { JobRunner } from '../jobs/JobRunner.ts';
import { interruptible } from './interrupt.ts';
import { printSchedule } from './printSchedule.ts';
import { ProgressLine } from './ProgressLine.ts';
import { blaming, EXIT, MARKS, printJson, printLine, raiseExit, tell, warn } from './terminal.ts';

export interface ScheduleOptions {
  readonly out?: string;
  readonly json?: boolean;
  readonly verify: boolean;
  readonly workers?: number;
}

interface Outcome {
  readonly schedule: Schedule;
  readonly warnings: readonly Problem[];
  readonly computeMs: number;
  /** The plan that checked the schedule. */
  readonly plan?: PlanSummary;
}

function estimated({ scenario }: LoadedScenario): Outcome {
  const start = performance.now();
  return { ...scheduleScenario(scenario), computeMs: performance.now() - start };
}

async function verified({ document, scenario }: LoadedScenario, runner: JobRunner): Promise<Outcome> {
  const progress = new ProgressLine(scenario.name);
  const outcome = await interruptible((signal) =>
    runner.run(
      { kind: 'plan', document },
      { signal, onProgress: ({ fraction, label }) => progress.update(fraction, label) },
    ),
  ).finally(() => progress.clear());
  if (!outcome.summary.schedule) throw new Error('A plan of activities has no schedule');
  const { summary, result, computeMs } = outcome;
  return { schedule: outcome.summary.schedule, warnings: result.warnings, computeMs, plan: summary };
}

export async function scheduleFile(
  path: string,
  { out, json, verify }: ScheduleOptions,
  runner: JobRunner,
): Promise<void> {
  await blaming(path, async () => {
    const loaded = await loadScenario(path);
    const { name } = loaded.scenario;
    if (!hasActivities(loaded.scenario))
      throw new InputError({ path: ['activities'], message: 'there are none, so there is nothing to schedule' });
    if (out !== undefined) refuseToReplaceInput(out);
    const { schedule, plan, computeMs, ...outcome } = verify ? await verified(loaded, runner) : estimated(loaded);
    const warnings = [
      ...new Map([...outcome.warnings, ...loaded.warnings].map((each) => [each.message, each])).values(),
    ];
    for (const warning of warnings) warn(warning, path);
    const passed = plan ? (plan.assessment?.passed ?? false) : null;
    if (passed === false) raiseExit(EXIT.failed);

    if (out !== undefined) {
      await writeFileSafely(out, jsonText(withSchedule(loaded.document, { schedule })), { overwrite: true });
      tell(`Wrote ${out}`);
    }
    if (json) {
      return printJson({
        name,
        file: path,
        ...scheduleRecord(schedule),
        passed,
        compute_ms: computeMs,
        warnings: warnings.map(formatProblem),
      });
    }
    printLine(name, 'strong');
    const verdict = plan && planVerdict(plan);
    if (verdict) printLine(`${MARKS[verdict.tone]} ${verdict.text}`, verdict.tone);
    printSchedule(schedule);
  });
}
