import Database from 'better-sqlite3';
import { constants, copyFileSync, existsSync, statSync } from 'node:fs';
import { InputError } from '../../src-core/input/InputError.ts';
import { APPLICATION_ID, MIGRATIONS } from './migrations.ts';
import { damaged, notAProject } from './storageError.ts';

/** Long enough for another program's reading to end, short enough not to look like a hang. */
const BUSY_MS = 2000;

export interface DatabaseAccess {
  readonly write: boolean;
  /** An empty file becomes a new project. */
  readonly create: boolean;
}

/** Opens a project's database, checks that it is one and nothing more, and brings it to the present format. */
export function openDatabase(path: string, access: DatabaseAccess, migrations = MIGRATIONS): Database.Database {
  // Even a reader asks for write access, which SQLite needs to roll back what a crash left half done.
  const database = new Database(path, { fileMustExist: !access.create, timeout: BUSY_MS });
  try {
    database.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON');
    const version = checkFormat(database, path, access, migrations);
    if (!access.write) return forReading(database, version, migrations);
    // A rollback journal lasts only for its transaction, so at rest the one file is the whole project.
    database.exec('PRAGMA journal_mode = DELETE; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON');
    if (version === 0) database.pragma('auto_vacuum = FULL');
    else if (version < migrations.length) backUp(path, version);
    migrate(database, version, migrations);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** An empty database of the present format that SQLite deletes when it is closed. Rows need not have their parents. */
export function temporaryDatabase(): Database.Database {
  const database = new Database('');
  migrate(database, 0, MIGRATIONS);
  database.exec('PRAGMA foreign_keys = OFF; PRAGMA cache_size = -512');
  return database;
}

/** Returns the file's format version: 0 for a new one. */
function checkFormat(
  database: Database.Database,
  path: string,
  { create }: DatabaseAccess,
  migrations: readonly string[],
): number {
  const header = (name: string): number => database.pragma(name, { simple: true }) as number;
  // The first read rolls back any crash, so the size is taken after it.
  const applicationId = header('application_id');
  const { size } = statSync(path);
  // SQLite takes a file of one byte for an empty one, and fills a last page that is cut short with zeros.
  if (size === 1) throw notAProject(path, 'another kind of file');
  if (size % header('page_size') !== 0) throw damaged(path, 'its last page is not whole');
  if (applicationId !== APPLICATION_ID) {
    const isEmpty = applicationId === 0 && header('schema_version') === 0;
    if (isEmpty && create) return 0;
    throw notAProject(path, isEmpty ? 'empty' : "another program's database");
  }
  const version = header('user_version');
  if (version > migrations.length) {
    throw new InputError(
      `${path} was saved by a newer Slewbench, in format ${version}; this one reads up to format ${migrations.length}. ` +
        'Update Slewbench to open it. It has been left as it is',
    );
  }
  // A trigger, view or computed column would run a stranger's SQL, so the tables must be exactly ours.
  const model = new Database(':memory:');
  migrate(model, 0, migrations.slice(0, Math.max(version, 0)));
  const expected = definitionsIn(model);
  model.close();
  const found = definitionsIn(database);
  const odd = [...found.keys(), ...expected.keys()].find((name) => found.get(name) !== expected.get(name));
  if (odd !== undefined) {
    throw new InputError(
      `${path} was altered by another program: its ${odd.slice(0, 80)} is not as in format ${version}. ` +
        'It was not opened, and has been left as it is',
    );
  }
  if (version < 1) throw damaged(path, 'it has no format version');
  return version;
}

function definitionsIn(database: Database.Database): Map<string, string> {
  const rows = database
    .prepare<[], { type: string; name: string; sql: string | null }>('SELECT type, name, sql FROM sqlite_schema')
    .all()
    // The statistics that a database browser's ANALYZE leaves are harmless.
    .filter(({ type, name }) => !(type === 'table' && /^sqlite_stat[14]$/.test(name)));
  return new Map(rows.map(({ type, name, sql }) => [`${type} "${name}"`, String(sql).replace(/\s+/g, ' ')]));
}

function migrate(database: Database.Database, from: number, migrations: readonly string[]): void {
  if (from === migrations.length) return;
  // Rebuilding a table must not cascade into the rows that refer to it.
  database.pragma('foreign_keys = OFF');
  database.transaction(() => {
    for (const sql of migrations.slice(from)) database.exec(sql);
    database.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length}`);
  })();
  database.pragma('foreign_keys = ON');
}

function backUp(path: string, version: number): void {
  const nameOf = (attempt: number): string => `${path}.format-${version}${attempt > 1 ? `.${attempt}` : ''}.bak`;
  let attempt = 1;
  while (existsSync(nameOf(attempt))) attempt++;
  copyFileSync(path, nameOf(attempt), constants.COPYFILE_EXCL);
}

/** A file of an older format that we may not change is migrated in memory. */
function forReading(database: Database.Database, version: number, migrations: readonly string[]): Database.Database {
  let readable = database;
  if (version < migrations.length) {
    readable = new Database(database.serialize());
    database.close();
    migrate(readable, version, migrations);
  }
  readable.pragma('query_only = ON');
  return readable;
}
