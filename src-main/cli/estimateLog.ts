import { join, parse } from 'node:path';
import { estimationRecord, estimationVerdict, sensorTable } from '../../src-core/estimation/describeEstimation.ts';
import type { Estimation } from '../../src-core/estimation/Estimation.ts';
import { formatProblem, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import { readDecoded } from '../../src-core/readers/decodeText.ts';
import { readSensorLog } from '../../src-core/readers/readSensorLog.ts';
import { estimateScenario } from '../../src-core/scenario/estimateScenario.ts';
import { historyCsvLines } from '../../src-core/writers/historyCsv.ts';
import { refuseToReplaceInput } from '../files/commandInputs.ts';
import { loadScenario } from '../files/loadScenario.ts';
import { readInputFile } from '../files/readInputFile.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import { loadFlightCode } from '../jobs/loadFlightCode.ts';
import type { ResultOptions } from './options.ts';
import { blaming, MARKS, printJson, printLine, printTable, warn } from './terminal.ts';

export interface EstimateOptions extends ResultOptions {
  readonly estimator?: string;
}

const host = { now: () => performance.now(), cancelled: () => false };

export async function estimateLog(scenarioPath: string, logPath: string, options: EstimateOptions): Promise<void> {
  const loaded = await blaming(scenarioPath, () => loadScenario(scenarioPath));
  if (!loaded) return;
  const { scenario, document } = loaded;
  const csvPath = options.csv === undefined ? undefined : join(options.csv, `${parse(logPath).name}.csv`);
  const code = await loadFlightCode({ estimator: options.estimator });
  const done = await blaming(logPath, async () => {
    const textWarnings: Problem[] = [];
    const { log, warnings } = readDecoded(await readInputFile(logPath), textWarnings, (text) =>
      readSensorLog(text, scenario),
    );
    if (csvPath !== undefined) refuseToReplaceInput(csvPath);
    const start = performance.now();
    const result = estimateScenario(scenario, log, host, { code });
    const computeMs = performance.now() - start;
    return { result: { ...result, warnings: [...textWarnings, ...warnings, ...result.warnings] }, computeMs };
  });
  if (!done) return;
  const { result, computeMs } = done;
  // What the scenario's check says of its controller or of a simulation's step does not concern a log.
  const scenarioWarnings = loaded.warnings.filter(({ path = [] }) => path[0] !== 'simulation' && path[1] !== 'sensors');
  for (const warning of scenarioWarnings) warn(warning, scenarioPath);
  for (const warning of result.warnings) warn(warning, logPath);

  if (csvPath !== undefined) await writeFileSafely(csvPath, historyCsvLines(result.history), { overwrite: true });
  const id = options.project === undefined ? undefined : await store(options.project, document, result, computeMs);
  if (!options.json) return print(scenario.name, result, computeMs, id);
  const warnings = [...scenarioWarnings, ...result.warnings].map(formatProblem);
  const record = estimationRecord(result.summary);
  printJson({ name: scenario.name, file: scenarioPath, log: logPath, id, ...record, compute_ms: computeMs, warnings });
}

async function store(path: string, scenario: JsonObject, result: Estimation, computeMs: number): Promise<number> {
  const [{ ProjectFile }, { scenarioIdFor }] = await Promise.all([
    import('../storage/ProjectFile.ts'),
    import('../files/scenarioIdFor.ts'),
  ]);
  const project = ProjectFile.open(path, { create: true });
  try {
    return project.addRun({
      kind: 'estimate',
      scenario,
      scenarioId: scenarioIdFor(project, scenario),
      computeMs,
      summary: result.summary,
      result,
    });
  } finally {
    project.close();
  }
}

function print(name: string, { summary }: Estimation, computeMs: number, id?: number): void {
  const { tone, text } = estimationVerdict(summary);
  const stored = id === undefined ? '' : `, stored as run ${id}`;
  printLine(`${name}, ${summary.rows} rows (${formatQuantity(computeMs, 'ms')}${stored})`, 'strong');
  printLine(`${MARKS[tone]} ${text}`, tone);
  printLine();
  printTable(sensorTable(summary), [1, 2], '  ');
}
