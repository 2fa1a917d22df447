import type { Database } from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { pack } from '../../src-core/api/pack.ts';
import type { ScenarioEntry } from '../../src-core/api/project.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import type { Run, RunInfo } from '../../src-core/run/Run.ts';
import { VERSION } from '../installation.ts';
import { checkWritable, Connection, type OpenOptions } from './Connection.ts';
import { copyRun } from './copyRun.ts';
import { faultOf, readRunRow, readScenarioRow, RUN_COLUMNS, withResult } from './rows.ts';
import { damaged, withStorageErrors } from './storageError.ts';
import { toStoredJson } from './storedJson.ts';
import { WriterLock } from './WriterLock.ts';

/** A run to be stored. Unless it says otherwise, it was made now, by this version, and is numbered within its kind. */
export interface NewRun
  extends
    Pick<RunInfo, 'scenarioId' | 'kind' | 'scenario' | 'computeMs' | 'summary' | 'sweep'>,
    Partial<Pick<RunInfo, 'name' | 'note' | 'createdAt' | 'productVersion'>> {
  readonly result?: object;
}

const KIND_NAMES = { plan: 'Plan', simulation: 'Simulation', campaign: 'Campaign' };

/** A `.slew` file. Each change is one transaction, on the disk by the time its method returns. */
export class ProjectFile {
  #connection: Connection;

  private constructor(connection: Connection) {
    this.#connection = connection;
  }

  static open(path: string, options: OpenOptions = {}): ProjectFile {
    return new ProjectFile(new Connection(path, options));
  }

  get path(): string {
    return this.#connection.path;
  }

  get readOnly(): boolean {
    return this.#connection.readOnly;
  }

  /** Keep neither the database nor its statements: `moveTo` replaces them. */
  read<T>(work: (database: Database) => T): T {
    return this.#connection.read(work);
  }

  /** Runs `work` in a transaction. */
  write<T>(work: (database: Database) => T): T {
    return this.#connection.write(work);
  }

  close(): void {
    this.#connection.close();
  }

  scenarios(): ScenarioEntry[] {
    const rows = this.#rows('SELECT * FROM scenarios ORDER BY id');
    return rows.map((row) => this.#checked(`scenario ${row.id}`, () => readScenarioRow(row)));
  }

  scenario(id: number): ScenarioEntry {
    const [row] = this.#rows('SELECT * FROM scenarios WHERE id = ?', id);
    if (!row) throw missing('scenario', id);
    return this.#checked(`scenario ${id}`, () => readScenarioRow(row));
  }

  addScenario(document: JsonObject, note = ''): number {
    return this.#insert('INSERT INTO scenarios (document, note) VALUES (?, ?)', toStoredJson(document), note);
  }

  updateScenario(id: number, { document, note }: { document?: JsonObject; note?: string }): void {
    const sql = 'UPDATE scenarios SET document = coalesce(?, document), note = coalesce(?, note)';
    this.#change('scenario', id, sql, document ? toStoredJson(document) : null, note ?? null);
  }

  /** Its runs go with it. */
  deleteScenario(id: number): void {
    this.#change('scenario', id, 'DELETE FROM scenarios');
  }

  /** Oldest first. */
  runs(): RunInfo[] {
    const rows = this.#rows(`SELECT ${RUN_COLUMNS} FROM runs ORDER BY id`);
    return rows.map((row) => this.#checked(`run ${row.id}`, () => readRunRow(row)));
  }

  runInfo(id: number): RunInfo {
    const [row] = this.#rows(`SELECT ${RUN_COLUMNS} FROM runs WHERE id = ?`, id);
    if (!row) throw missing('run', id);
    return this.#checked(`run ${id}`, () => readRunRow(row));
  }

  run(id: number): Run {
    const info = this.runInfo(id);
    const [row] = this.#rows('SELECT * FROM results WHERE run_id = ?', id);
    return this.#checked(`run ${id}`, () => withResult(info, row));
  }

  addRun(run: NewRun): number {
    return this.write(() => {
      this.scenario(run.scenarioId);
      const id = this.#insert(
        `INSERT INTO runs (scenario_id, kind, name, note, created_at, product_version, compute_ms, sweep, summary, scenario)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
        run.scenarioId,
        run.kind,
        run.name ?? this.#nextName(run),
        run.note ?? '',
        run.createdAt ?? new Date().toISOString(),
        run.productVersion ?? VERSION,
        run.computeMs,
        run.sweep ? toStoredJson(run.sweep) : null,
        toStoredJson(run.summary),
        toStoredJson(run.scenario),
      );
      // A row that could not be read back would shut the whole project, so it is refused here.
      readRunRow(this.#rows(`SELECT ${RUN_COLUMNS} FROM runs WHERE id = ?`, id)[0]);
      if (run.result) {
        const data = pack(run.result);
        this.#insert('INSERT INTO results (run_id, crc32, data) VALUES (?, ?, ?)', id, crc32(data), data);
      }
      return id;
    });
  }

  updateRun(id: number, { name, note }: { name?: string; note?: string }): void {
    const sql = 'UPDATE runs SET name = coalesce(?, name), note = coalesce(?, note)';
    this.#change('run', id, sql, name ?? null, note ?? null);
  }

  /** For a campaign, whose summary grows as its members finish. */
  updateSummary(id: number, summary: RunInfo['summary'], computeMs: number): void {
    this.#change('run', id, 'UPDATE runs SET summary = ?, compute_ms = ?', toStoredJson(summary), computeMs);
  }

  duplicateRun(id: number): number {
    const name = `${this.runInfo(id).name} (copy)`;
    return this.write((database) => copyRun(database, database, id, { name, sweep: null }));
  }

  deleteRun(id: number): void {
    this.#change('run', id, 'DELETE FROM runs');
  }

  /** Adds the other project's scenarios and their runs, all or nothing. */
  importFrom(source: ProjectFile, { withRuns = true } = {}): void {
    const runs = withRuns ? source.runs() : [];
    // A sweep imported twice is two sweeps.
    const groups = new Map(runs.map(({ sweep }) => [sweep?.group, randomUUID()]));
    this.write((to) => {
      for (const { id, document, note } of source.scenarios()) {
        const copyId = this.addScenario(document, note);
        for (const run of runs.filter(({ scenarioId }) => scenarioId === id)) {
          source.run(run.id);
          const sweep = run.sweep ? toStoredJson({ ...run.sweep, group: groups.get(run.sweep.group) }) : null;
          copyRun(
            source.read((from) => from),
            to,
            run.id,
            { scenario_id: copyId, sweep },
          );
        }
      }
    });
  }

  saveCopy(path: string, options: { withRuns: boolean; overwrite: boolean }): void {
    this.#copyTo(resolve(path), options).release();
  }

  /** Carries on in a copy, with the same ids. The old file stays as it is. */
  moveTo(path: string, { overwrite }: { overwrite: boolean }): void {
    const target = resolve(path);
    const next = new Connection(target, {}, this.#copyTo(target, { withRuns: true, overwrite }));
    this.#connection.close();
    this.#connection = next;
  }

  /** The copy is finished under another name first, so a failure leaves what was there. Returns its lock. */
  #copyTo(path: string, { withRuns, overwrite }: { withRuns: boolean; overwrite: boolean }): WriterLock {
    return withStorageErrors(path, () => {
      if (isSameFile(path, this.path)) throw new InputError(`${path} is this project itself. Choose another name`);
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing && !overwrite) throw new InputError(`${path} already exists`);
      mkdirSync(dirname(path), { recursive: true });
      checkWritable(path, existing?.mode);
      const lock = new WriterLock(path);
      const draft = `${path}.${randomUUID().slice(0, 8)}.tmp`;
      try {
        if (withRuns) this.#connection.copyInto(draft);
        else {
          const copy = ProjectFile.open(draft, { create: true });
          try {
            copy.importFrom(this, { withRuns });
          } finally {
            copy.close();
          }
        }
        // A journal left by the file that we replace would be played back into the new one.
        rmSync(`${path}-journal`, { force: true });
        renameSync(draft, path);
        return lock;
      } catch (error) {
        rmSync(draft, { force: true });
        lock.release();
        throw error;
      }
    });
  }

  /** One more than the scenario's highest, so that deleting a run does not make two of a name. */
  #nextName({ scenarioId, kind }: NewRun): string {
    const rows = this.#rows('SELECT name FROM runs WHERE scenario_id = ? AND kind = ?', scenarioId, kind);
    const numbers = rows.map(({ name }) => Number(String(name).match(`^${KIND_NAMES[kind]} (\\d{1,9})$`)?.[1] ?? 0));
    return `${KIND_NAMES[kind]} ${numbers.reduce((a, b) => Math.max(a, b), rows.length) + 1}`;
  }

  #rows(sql: string, ...values: unknown[]): Record<string, unknown>[] {
    return this.read((database) => database.prepare<unknown[], Record<string, unknown>>(sql).all(...values));
  }

  #insert(sql: string, ...values: unknown[]): number {
    return this.write((database) => Number(database.prepare(sql).run(...values).lastInsertRowid));
  }

  #change(what: string, id: number, sql: string, ...values: unknown[]): void {
    const { changes } = this.write((database) => database.prepare(`${sql} WHERE id = ?`).run(...values, id));
    if (changes === 0) throw missing(what, id);
  }

  #checked<T>(what: string, read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw damaged(this.path, `${what}: ${faultOf(error)}`);
    }
  }
}

function missing(what: string, id: number): InputError {
  return new InputError(`The project has no ${what} ${id}`);
}

/** True also through a link, or in other letter case where the disk ignores it. */
export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}
