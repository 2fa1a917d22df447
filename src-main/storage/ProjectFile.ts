import type { Database } from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { ScenarioEntry } from '../../src-core/api/project.ts';
import { freeName } from '../../src-core/input/freeName.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import type { Run, RunInfo } from '../../src-core/run/Run.ts';
import { hasHistory, RUN_KINDS } from '../../src-core/run/runKinds.ts';
import { awaitsVerdict, withVerdict } from '../../src-core/run/withVerdict.ts';
import { isSameFile } from '../files/isSameFile.ts';
import { makeFolder } from '../files/makeFolder.ts';
import { renamePatiently } from '../files/renamePatiently.ts';
import { VERSION } from '../installation.ts';
import { checkWritable, Connection, type OpenOptions } from './Connection.ts';
import { copyRun, copyRuns } from './copyRun.ts';
import { faultOf, readRunRow, readScenarioRow, RUN_COLUMNS } from './rows.ts';
import { atOnce, inTurns, type Steps } from './steps.ts';
import { damaged, withStorageErrors } from './storageError.ts';
import { jsonOrNull, toStoredJson } from './storedJson.ts';
import { readResult, resultWrites } from './storedResult.ts';
import { RESULT_SHAPES } from './storedShapes.ts';
import { WriterLock } from './WriterLock.ts';

/** A run to be stored. Unless it says otherwise, it was made now, by this version, and is numbered within its kind. */
export interface NewRun
  extends
    Pick<
      RunInfo,
      'scenarioId' | 'kind' | 'scenario' | 'computeMs' | 'summary' | 'sweep' | 'flownPlan' | 'replayOf' | 'display'
    >,
    Partial<Pick<RunInfo, 'name' | 'note' | 'createdAt' | 'productVersion'>> {
  readonly result?: object;
}

/** What can change in a stored run. A `display` of null removes it. */
export interface RunChanges {
  readonly name?: string;
  readonly note?: string;
  readonly display?: JsonObject | null;
}

const FINISHED_RUNS = `SELECT ${RUN_COLUMNS} FROM runs WHERE id NOT IN unfinished_runs`;

/** A `.slew` file. Each change is one transaction, on the disk by the time its method returns. */
export class ProjectFile {
  #connection: Connection;
  /** The summaries of old runs with the verdict added, where the file does not have them. */
  readonly #judged = new Map<number, RunInfo['summary']>();

  private constructor(connection: Connection) {
    this.#connection = connection;
  }

  static open(path: string, options: OpenOptions = {}): ProjectFile {
    const project = new ProjectFile(new Connection(path, options));
    try {
      // What a crash left of a run that was being stored.
      if (!project.readOnly) for (const { id } of project.#rows('SELECT id FROM unfinished_runs')) project.#drop(id);
    } catch (error) {
      project.close();
      throw error;
    }
    return project;
  }

  get path(): string {
    return this.#connection.path;
  }

  get readOnly(): boolean {
    return this.#connection.readOnly;
  }

  get isOpen(): boolean {
    return this.#connection.isOpen;
  }

  /** Whether the path leads to the very file that is open. */
  isAt(path: string): boolean {
    return isSameFile(path, this.path) && !this.#connection.wasMoved;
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
    const rows = this.#rows('SELECT id, note, document FROM scenarios ORDER BY id');
    return rows.map((row) => this.#checked(`scenario ${row.id}`, () => readScenarioRow(row)));
  }

  scenario(id: number): ScenarioEntry {
    const [row] = this.#rows('SELECT id, note, document FROM scenarios WHERE id = ?', id);
    if (!row) throw missing('scenario', id);
    return this.#checked(`scenario ${id}`, () => readScenarioRow(row));
  }

  addScenario(document: JsonObject, note = ''): number {
    return this.#insert('INSERT INTO scenarios (document, note) VALUES (?, ?)', toStoredJson(document), note);
  }

  updateScenario(id: number, { document, note }: { document?: JsonObject; note?: string }): void {
    const sql = 'UPDATE scenarios SET document = coalesce(?, document), note = coalesce(?, note), digest = NULL';
    this.#change('scenario', id, sql, document ? toStoredJson(document) : null, note ?? null);
  }

  /** Its runs go with it. */
  deleteScenario(id: number): void {
    this.#change('scenario', id, 'DELETE FROM scenarios');
  }

  /** Oldest first. */
  runs(): RunInfo[] {
    const rows = this.#rows(`${FINISHED_RUNS} ORDER BY id`);
    return rows.map((row) => this.#infoOf(row));
  }

  hasRun(id: number): boolean {
    return this.#rows('SELECT id FROM runs WHERE id = ? AND id NOT IN unfinished_runs', id).length > 0;
  }

  runInfo(id: number): RunInfo {
    const [row] = this.#rows(`${FINISHED_RUNS} AND id = ?`, id);
    if (!row) throw missing('run', id);
    return this.#infoOf(row);
  }

  run(id: number): Run {
    return withVerdict(atOnce(this.#readRun(id)));
  }

  /** As `run`, but other work goes on while a large one is read. */
  async runInSteps(id: number): Promise<Run> {
    return withVerdict(await inTurns(this.#readRun(id)));
  }

  /** Adds the verdict to the summaries of runs that predate it, one at a time. Returns how many gained one. */
  async judgeOldRuns(): Promise<number> {
    const before = this.#judged.size;
    for (const { id } of this.runs().filter(awaitsVerdict)) {
      await setImmediate();
      if (!this.isOpen) break;
      try {
        const run = await this.runInSteps(id);
        if (awaitsVerdict(run)) continue;
        this.#judged.set(id, run.summary);
        if (!this.readOnly) this.updateSummary(id, run.summary, run.computeMs);
      } catch (error) {
        // A run that is damaged says so when it is opened, and must not keep the others from their verdicts.
        if (!(error instanceof InputError) && this.isOpen) throw error;
      }
    }
    return this.#judged.size - before;
  }

  addRun(run: NewRun): number {
    return this.write(() => atOnce(this.#addRun(run)));
  }

  /** As `addRun`, but other work goes on while a large one is stored. No reader sees it until it is whole. */
  addRunInSteps(run: NewRun): Promise<number> {
    return inTurns(this.#addRun(run));
  }

  updateRun(id: number, { name, note, display }: RunChanges): void {
    const sql = 'UPDATE runs SET name = coalesce(?, name), note = coalesce(?, note), display = iif(?, ?, display)';
    this.#change('run', id, sql, name ?? null, note ?? null, Number(display !== undefined), jsonOrNull(display));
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

  /** Adds the other project's scenarios and their runs, all or nothing. A name that is taken gets a number. */
  importFrom(source: ProjectFile, { withRuns = true } = {}): void {
    const taken = new Set(this.scenarios().map(({ document }) => document.name));
    const own = source.scenarios();
    const all = new Set([...taken, ...own.map(({ document }) => document.name)]);
    const runs = withRuns ? source.runs() : [];
    this.write((to) => {
      const scenarioIds = new Map<number, number>();
      for (const { id, document, note } of own) {
        const { name: given } = document;
        const name = typeof given === 'string' && taken.has(given) ? freeName(given, all) : given;
        all.add(name);
        scenarioIds.set(id, this.addScenario({ ...document, name }, note));
      }
      for (const { id } of runs) atOnce(source.#readRun(id));
      copyRuns(
        source.read((from) => from),
        to,
        runs,
        scenarioIds,
      );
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
      if (this.isAt(path)) throw new InputError(`${path} is this project itself. Choose another name`);
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing && !overwrite) throw new InputError(`${path} already exists`);
      makeFolder(dirname(path));
      checkWritable(path, existing?.mode);
      // A project whose file was moved or deleted may be saved under its old name.
      if (path === this.path) this.#connection.releaseLock();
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
        renamePatiently(draft, path);
        return lock;
      } catch (error) {
        rmSync(draft, { force: true });
        lock.release();
        throw error;
      }
    });
  }

  #infoOf(row: Record<string, unknown>): RunInfo {
    const info = this.#checked(`run ${row.id}`, () => readRunRow(row));
    return { ...info, summary: this.#judged.get(info.id) ?? info.summary } as RunInfo;
  }

  *#readRun(id: number): Steps<Run> {
    const info = this.runInfo(id);
    if (!hasHistory(info)) return info;
    try {
      const result = RESULT_SHAPES[info.kind].parse(yield* readResult(this, id));
      // A verdict that was added later is in the run's row alone.
      return { ...info, result: { ...result, summary: { ...info.summary, ...result.summary } } } as Run;
    } catch (error) {
      if (error instanceof InputError) throw error;
      // One that was deleted while it was read is missing, not damaged.
      this.runInfo(id);
      throw damaged(this.path, `run ${id}: ${faultOf(error)}`);
    }
  }

  *#addRun(run: NewRun): Steps<number> {
    const [first, ...rest] = run.result ? resultWrites(run.result) : [];
    const id = this.write((database) => {
      const added = this.#addHeading(run);
      first?.(database, added);
      if (rest.length > 0) this.#insert('INSERT INTO unfinished_runs VALUES (?)', added);
      return added;
    });
    if (rest.length === 0) return id;
    try {
      for (const writePart of rest) {
        yield;
        this.write((database) => writePart(database, id));
      }
      this.#change('run', id, 'DELETE FROM unfinished_runs');
      return id;
    } catch (error) {
      try {
        this.#drop(id);
      } catch {
        // The first failure is the one to tell of, and the next opening drops the run.
      }
      throw error;
    }
  }

  #addHeading(run: NewRun): number {
    const [scenario] = this.#rows('SELECT id FROM scenarios WHERE id = ?', run.scenarioId);
    if (!scenario) throw missing('scenario', run.scenarioId);
    const id = this.#insert(
      `INSERT INTO runs (scenario_id, kind, name, note, created_at, product_version, compute_ms, summary, scenario,
         sweep, flown_plan, replay_of, display)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      run.scenarioId,
      run.kind,
      run.name ?? this.#nextName(run),
      run.note ?? '',
      run.createdAt ?? new Date().toISOString(),
      run.productVersion ?? VERSION,
      run.computeMs,
      ...[run.summary, run.scenario, run.sweep, run.flownPlan, run.replayOf, run.display].map(jsonOrNull),
    );
    // A row that could not be read back would shut the whole project, so it is refused here.
    readRunRow(this.#rows(`SELECT ${RUN_COLUMNS} FROM runs WHERE id = ?`, id)[0]);
    return id;
  }

  #drop(runId: unknown): void {
    this.write((database) => database.prepare('DELETE FROM runs WHERE id = ?').run(runId));
  }

  /** One more than the scenario's highest, so that deleting a run does not make two of a name. */
  #nextName({ scenarioId, kind }: NewRun): string {
    const rows = this.#rows('SELECT name FROM runs WHERE scenario_id = ? AND kind = ?', scenarioId, kind);
    const stem = RUN_KINDS[kind].name;
    const numbers = rows.map(({ name }) => Number(String(name).match(`^${stem} (\\d{1,9})$`)?.[1] ?? 0));
    return `${stem} ${numbers.reduce((a, b) => Math.max(a, b), rows.length) + 1}`;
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
