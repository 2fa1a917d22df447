import type { FieldSchema } from '../../src-core/scenario/FieldSchema.ts';
import { scenarioJsonSchema } from '../../src-core/scenario/scenarioSchema.ts';

/** What every editor is drawn from. */
export const SCENARIO_SCHEMA = scenarioJsonSchema() as FieldSchema;
