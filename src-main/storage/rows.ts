import { crc32 } from 'node:zlib';
import { z } from 'zod';
import { unpack } from '../../src-core/api/pack.ts';
import type { ScenarioEntry } from '../../src-core/api/project.ts';
import { campaignSummarySchema } from '../../src-core/campaign/CampaignSummary.ts';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import type { Run, RunInfo } from '../../src-core/run/Run.ts';
import { fromStoredJson } from './storedJson.ts';
import {
  documentShape,
  flightShape,
  flightSummaryShape,
  planShape,
  planSummaryShape,
  sweepShape,
} from './storedShapes.ts';

const id = z.int().positive();
const json = <T>(shape: z.ZodType<T>): z.ZodType<T> => z.string().transform(fromStoredJson).pipe(shape);

const scenarioRow = z.object({ id, note: z.string(), document: json(documentShape) });

export const RUN_COLUMNS = `id, scenario_id AS scenarioId, kind, name, note, created_at AS createdAt,
  product_version AS productVersion, compute_ms AS computeMs, sweep, summary, scenario`;

const heading = z.object({
  id,
  scenarioId: id,
  name: z.string(),
  note: z.string(),
  createdAt: z.iso.datetime(),
  productVersion: z.string(),
  computeMs: z.number(),
  scenario: json(documentShape),
  sweep: json(sweepShape).nullable(),
});

const runRow = z.discriminatedUnion('kind', [
  heading.extend({ kind: z.literal('plan'), summary: json(planSummaryShape) }),
  heading.extend({ kind: z.literal('simulation'), summary: json(flightSummaryShape) }),
  heading.extend({ kind: z.literal('campaign'), summary: json(campaignSummarySchema) }),
]);

export function readScenarioRow(row: unknown): ScenarioEntry {
  return scenarioRow.parse(row);
}

export function readRunRow(row: unknown): RunInfo {
  const { sweep, ...info } = runRow.parse(row);
  return (sweep ? { ...info, sweep } : info) as RunInfo;
}

export function withResult(info: RunInfo, row: unknown): Run {
  if (info.kind === 'campaign') return info;
  const stored = z.object({ crc32: z.number(), data: z.instanceof(Uint8Array) }, 'has no result').parse(row);
  if (crc32(stored.data) !== stored.crc32) throw new Error('its checksum is wrong');
  const result = unpack(stored.data);
  return info.kind === 'plan'
    ? { ...info, result: planShape.parse(result) }
    : { ...info, result: flightShape.parse(result) };
}

/** Why one of the readers above refused a row. */
export function faultOf(error: unknown): string {
  if (!(error instanceof z.ZodError)) return (error as Error).message;
  const [{ path, message }] = error.issues;
  return `${formatPath(path as FieldPath)} ${message}`.trim();
}
