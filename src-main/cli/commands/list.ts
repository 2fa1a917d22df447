import type { Command } from 'commander';
import { campaignRecord } from '../../../src-core/writers/campaignRecord.ts';
import { scenarioNameOf } from '../../../src-core/writers/scenarioNameOf.ts';
import { summaryRecord } from '../../../src-core/writers/summaryRecord.ts';
import { verdictOf } from '../../../src-core/run/verdictOf.ts';
import { MARKS, printJson, printTable, tell } from '../terminal.ts';

async function list(path: string, { json }: { json?: boolean }): Promise<void> {
  const { withProject } = await import('../../storage/withProject.ts');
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
        ...(run.kind === 'campaign' ? campaignRecord(run.summary) : summaryRecord(run.summary)),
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

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description("list a project's runs")
    .argument('<project>', 'a project file (.slew)')
    .option('--json', 'print a line of JSON for each run')
    .action(list);
}
