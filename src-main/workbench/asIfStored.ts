import { pack, unpack } from '../../src-core/api/pack.ts';
import type { HistoryRun } from '../../src-core/run/Run.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { VERSION } from '../installation.ts';
import type { JobResult } from '../jobs/Job.ts';
import { readRunRow } from '../storage/rows.ts';
import { toStoredJson } from '../storage/storedJson.ts';
import { RESULT_SHAPES } from '../storage/storedShapes.ts';

/** Takes a job through the checks and encodings of a real run, with no file. A schema compiles itself at its first use. */
export function asIfStored({ kind, scenario, summary, result, computeMs }: JobResult): HistoryRun {
  parseScenario(scenario);
  const info = readRunRow({
    id: 1,
    scenarioId: 1,
    kind,
    name: 'Practice',
    note: '',
    computeMs,
    createdAt: new Date().toISOString(),
    productVersion: VERSION,
    scenario: toStoredJson(scenario),
    summary: toStoredJson(summary),
    sweep: null,
    flownPlan: null,
    replayOf: null,
    display: null,
  });
  return { ...info, result: RESULT_SHAPES[kind].parse(unpack(pack(result))) } as HistoryRun;
}
