import type { Database } from 'better-sqlite3';

type Row = Record<string, unknown>;

/**
 * Copies a run, and its rows in every table that has a `run_id`, within one project or between two. The names put
 * into the SQL are our own, since opening a file checks its tables. Call it in a transaction of `to`.
 */
export function copyRun(from: Database, to: Database, id: number, changes: Row): number {
  const inserter = (table: string, row: Row): ((row: Row) => number) => {
    const columns = Object.keys(row);
    const insert = to.prepare(`INSERT INTO ${table} ("${columns.join('", "')}") VALUES (@${columns.join(', @')})`);
    return (values) => Number(insert.run(values).lastInsertRowid);
  };
  const heading = { ...from.prepare<[number], Row>('SELECT * FROM runs WHERE id = ?').get(id), ...changes, id: null };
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
