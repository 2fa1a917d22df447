import type { Database } from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { jsonOrNull } from './storedJson.ts';

type Row = Record<string, unknown>;

/**
 * Copies a run, and its rows in every table that has a `run_id`, within one project or between two. The names put
 * into the SQL are our own, since opening a file checks its tables. Call it in a transaction of `to`. The copy has a
 * new id, unless `changes` gives one.
 */
export function copyRun(from: Database, to: Database, id: number, changes: Row): number {
  const inserter = (table: string, row: Row): ((row: Row) => number) => {
    const columns = Object.keys(row);
    const insert = to.prepare(`INSERT INTO ${table} ("${columns.join('", "')}") VALUES (@${columns.join(', @')})`);
    return (values) => Number(insert.run(values).lastInsertRowid);
  };
  const heading = { ...from.prepare<[number], Row>('SELECT * FROM runs WHERE id = ?').get(id), id: null, ...changes };
  const copyId = inserter('runs', heading)(heading);

  const tables = to
    .prepare<[], string>(
      `SELECT tables.name FROM sqlite_schema AS tables, pragma_table_info(tables.name) AS columns
       WHERE tables.type = 'table' AND columns.name = 'run_id' ORDER BY tables.rowid`,
    )
    .pluck()
    .all();
  for (const table of tables) {
    const select = from.prepare<[number], Row>(`SELECT * FROM ${table} WHERE run_id = ?`);
    let insert: ((row: Row) => number) | undefined;
    // A connection cannot write while it is stepping through a query.
    for (const row of from === to ? select.all(id) : select.iterate(id)) {
      insert ??= inserter(table, row);
      insert({ ...row, run_id: copyId });
    }
  }
  return copyId;
}

/** Copies runs, oldest first, into another project, where they refer to each other by their new ids. */
export function copyRuns(
  from: Database,
  to: Database,
  runs: readonly RunInfo[],
  scenarioIds: Map<number, number>,
): void {
  // A sweep imported twice is two sweeps.
  const groups = new Map(runs.map(({ sweep }) => [sweep?.group, randomUUID()]));
  const copyIds = new Map<number | undefined, number>();
  for (const { id, scenarioId, sweep, flownPlan, replayOf } of runs) {
    const campaignId = copyIds.get(replayOf?.campaignId);
    const changes = {
      scenario_id: scenarioIds.get(scenarioId),
      sweep: jsonOrNull(sweep && { ...sweep, group: groups.get(sweep.group) }),
      flown_plan: jsonOrNull(flownPlan && { ...flownPlan, id: copyIds.get(flownPlan.id) }),
      replay_of: jsonOrNull(campaignId === undefined ? undefined : { ...replayOf, campaignId }),
    };
    copyIds.set(id, copyRun(from, to, id, changes));
  }
}
