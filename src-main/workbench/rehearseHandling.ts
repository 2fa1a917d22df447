import { pack, unpack } from '../../src-core/api/pack.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import type { JobResult } from '../jobs/Job.ts';
import { RESULT_SHAPES, SUMMARY_SHAPES } from '../storage/storedShapes.ts';

/** Checks and encodes a job as if to store it, and keeps nothing. A schema compiles itself when it is first used. */
export function rehearseHandling({ kind, scenario, summary, result }: JobResult): void {
  parseScenario(scenario);
  SUMMARY_SHAPES[kind].parse(summary);
  RESULT_SHAPES[kind].parse(unpack(pack(result)));
}
