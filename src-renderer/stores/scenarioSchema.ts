import { rootFieldSchema } from '../../src-core/scenario/rootFieldSchema.ts';

/** What every editor is drawn from. */
export const SCENARIO_SCHEMA = rootFieldSchema();
