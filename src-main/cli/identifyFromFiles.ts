import { identificationRecord, withFit, withUncertainty } from '../../src-core/identification/applyIdentification.ts';
import {
  describeUndetermined,
  ESTIMATE_HEADINGS,
  estimateRows,
  identificationHeadline,
} from '../../src-core/identification/describeIdentification.ts';
import { identify } from '../../src-core/identification/identify.ts';
import { formatProblem, InputError, type Problem } from '../../src-core/input/InputError.ts';
import { mergeTelemetry } from '../../src-core/telemetry/mergeTelemetry.ts';
import { Instant } from '../../src-core/time/Instant.ts';
import { jsonText } from '../../src-core/writers/jsonText.ts';
import { refuseToReplaceInput } from '../files/commandInputs.ts';
import { loadScenario } from '../files/loadScenario.ts';
import { writeFileSafely } from '../files/writeFileSafely.ts';
import type { ReadingOptions } from './readingOptions.ts';
import { readTelemetry } from './readTelemetry.ts';
import { blaming, printJson, printLine, printTable, tell, warn } from './terminal.ts';

export interface IdentifyOptions extends ReadingOptions {
  readonly json?: boolean;
  readonly out?: string;
  readonly dispersions?: boolean;
}

export async function identifyFromFiles(
  scenarioPath: string,
  paths: readonly string[],
  options: IdentifyOptions,
): Promise<void> {
  const { json, out, dispersions } = options;
  if (dispersions && out === undefined) throw new InputError('--dispersions needs --out.');
  const loaded = await blaming(scenarioPath, () => loadScenario(scenarioPath));
  const files = loaded && (await readTelemetry(paths, Instant.parse(loaded.scenario.start), options));
  if (!files) return;
  if (out !== undefined) refuseToReplaceInput(out);

  const { document, scenario } = loaded;
  const warnings: Problem[] = [];
  const fit = identify(document, mergeTelemetry(files, warnings));
  warnings.push(...fit.warnings);
  for (const warning of warnings) warn(warning);
  if (out !== undefined) {
    await writeFileSafely(out, jsonText((dispersions ? withUncertainty : withFit)(document, fit)), { overwrite: true });
    tell(`Wrote ${out}.`);
  }
  if (json)
    return printJson({ name: scenario.name, ...identificationRecord(fit), warnings: warnings.map(formatProblem) });

  printLine(identificationHeadline(fit), 'strong');
  const rows = estimateRows(fit);
  if (rows.length > 0) printTable([ESTIMATE_HEADINGS, ...rows], [1, 2, 3], '  ');
  const open = describeUndetermined(fit);
  if (open.length > 0) printLine('Not determined by this telemetry, and left as it was:');
  for (const sentence of open) printLine(`  ${sentence}`);
}
