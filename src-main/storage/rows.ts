import { z } from 'zod';
import type { ScenarioEntry } from '../../src-core/api/project.ts';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import type { RunInfo, RunKind } from '../../src-core/run/Run.ts';
import { fromStoredJson } from './storedJson.ts';
import { documentShape, SUMMARY_SHAPES } from './storedShapes.ts';

const id = z.int().positive();
const json = <T>(shape: z.ZodType<T>): z.ZodType<T> => z.string().transform(fromStoredJson).pipe(shape);

const scenarioRow = z.object({ id, note: z.string(), document: json(documentShape) });

export const RUN_COLUMNS = `id, scenario_id AS scenarioId, kind, name, note, created_at AS createdAt,
  product_version AS productVersion, compute_ms AS computeMs, sweep, summary, scenario, flown_plan AS flownPlan,
  replay_of AS replayOf, display`;

const runRow = z.object({
  id,
  scenarioId: id,
  kind: z.enum(Object.keys(SUMMARY_SHAPES) as RunKind[]),
  name: z.string(),
  note: z.string(),
  createdAt: z.iso.datetime(),
  productVersion: z.string(),
  computeMs: z.number(),
  scenario: json(documentShape),
  summary: json(z.unknown()),
  sweep: json(z.object({ group: z.string(), path: z.string(), value: z.number() })).nullable(),
  flownPlan: json(z.object({ id: id.optional(), name: z.string() })).nullable(),
  replayOf: json(z.object({ campaignId: id, member: z.int().nonnegative() })).nullable(),
  display: json(documentShape).nullable(),
});

export function readScenarioRow(row: unknown): ScenarioEntry {
  return scenarioRow.parse(row);
}

export function readRunRow(row: unknown): RunInfo {
  const heading = runRow.parse(row);
  const { data: summary, error } = SUMMARY_SHAPES[heading.kind].safeParse(heading.summary);
  if (error) throw new Error(`summary.${faultOf(error)}`);
  const given = Object.entries({ ...heading, summary }).filter(([, value]) => value !== null);
  return Object.fromEntries(given) as unknown as RunInfo;
}

/** Why a row was refused. */
export function faultOf(error: unknown): string {
  if (!(error instanceof z.ZodError)) return (error as Error).message;
  const [{ path, message }] = error.issues;
  return `${formatPath(path as FieldPath)} ${message}`.trim();
}
