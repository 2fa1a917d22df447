import { estimationRecord } from '../../src-core/estimation/describeEstimation.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { campaignRecord } from '../../src-core/writers/campaignRecord.ts';
import { scenarioNameOf } from '../../src-core/writers/scenarioNameOf.ts';
import { summaryRecord } from '../../src-core/writers/summaryRecord.ts';
import { verdictOf } from '../../src-core/run/verdictOf.ts';
import { withProject } from '../storage/withProject.ts';
import { MARKS, printJson, printTable, tell } from './terminal.ts';

function figuresOf(run: RunInfo): JsonObject {
  if (run.kind === 'campaign') return campaignRecord(run.summary);
  return run.kind === 'estimate' ? estimationRecord(run.summary) : summaryRecord(run.summary);
}

export async function listRuns(path: string, { json }: { json?: boolean }): Promise<void> {
  const runs = await withProject(path, async (project) => {
    await project.judgeOldRuns();
    return project.runs();
  });
  if (json) {
    for (const run of runs) {
      printJson({
        id: run.id,
        kind: run.kind,
        name: run.name,
        scenario: scenarioNameOf(run),
        created: run.createdAt,
        version: run.productVersion,
        note: run.note,
        verdict: verdictOf(run).text,
        ...figuresOf(run),
        compute_ms: run.computeMs,
      });
    }
  } else if (runs.length === 0) {
    tell('The project has no runs yet.');
  } else {
    const rows = runs.map((run) => {
      const { tone, text } = verdictOf(run);
      const made = run.createdAt.slice(0, 16).replace('T', ' ');
      return [String(run.id), scenarioNameOf(run), run.name, made, `${MARKS[tone]} ${text}`];
    });
    printTable([['Id', 'Scenario', 'Run', 'Made (UTC)', 'Verdict'], ...rows], [0]);
  }
}
