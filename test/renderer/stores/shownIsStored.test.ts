import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { valueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { UserSettings } from '../../../src-main/workbench/UserSettings.ts';
import { Workbench } from '../../../src-main/workbench/Workbench.ts';
import { QUICK_SLEW } from '../../main/sampleScenarios.ts';
import { scratchFolder } from '../../main/scratchFolder.ts';
import { TestWindow } from './TestWindow.ts';

const SEEDS = Number(process.env.SLEWBENCH_MODEL_SEEDS ?? 4);
const STEPS = 120;

/** Each window has fields of its own, so the model knows what they must hold, and one that both fight over. */
const OWN_FIELDS = [
  [['duration_s'], ['simulation', 'seed'], ['campaign', 'runs']],
  [['tolerance_deg'], ['spacecraft', 'mass_kg'], ['simulation', 'command_delay_steps']],
];
const SHARED_FIELD = ['initial', 'rate_deg_s'];

const windows: TestWindow[] = [];
beforeAll(async () => void windows.push(await TestWindow.create(), await TestWindow.create()));
afterAll(() => void vi.unstubAllGlobals());

async function openBoth() {
  const folder = scratchFolder();
  const settings = new UserSettings(join(folder, 'data'));
  const workbench = new Workbench({ project: join(folder, '0.slew'), settings });
  onTestFinished(() => workbench.close());
  workbench.session.project.addScenario(QUICK_SLEW);
  for (const window of windows) await window.open(workbench);

  async function settle(): Promise<void> {
    // What the last step left to do is done before another window has the globals.
    await new Promise(setImmediate);
    for (let isBusy = true; isBusy;) {
      isBusy = workbench.jobs.count > 0;
      if (isBusy) await new Promise((resolve) => setTimeout(resolve, 2));
      for (const window of windows) while (await window.deliver()) isBusy = true;
    }
  }

  /** Does what a user asked for, and gives whether it was carried out. Only an InputError may stop it. */
  async function attempt(action: Promise<unknown>): Promise<boolean> {
    const outcome = action.then(
      () => true,
      (error: Error) => (error.name === 'InputError' ? false : error),
    );
    await settle();
    if (typeof (await outcome) !== 'boolean') throw await outcome;
    return (await outcome) as boolean;
  }

  const stored = () => ({ scenarios: workbench.session.project.scenarios(), runs: workbench.session.project.runs() });
  return { folder, workbench, settle, attempt, stored };
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  'two windows show what is stored, or say that they do not (seed %i)',
  async (seed) => {
    const { folder, workbench, settle, attempt, stored } = await openBoth();
    const random = new Random(seed);
    const below = (count: number) => Math.floor(count * random.uniform());
    const pick = <T>(items: readonly T[]): T => items[below(items.length)];
    const log: string[] = [];
    let files = 0;
    let mayRestoreLate = false;
    /** The last value that its owner typed into each field, while nothing has been asked for that would change it. */
    const typed = new Map<string, { side: number; id: number; path: string[]; value: number }>();

    const steps: Record<string, (window: TestWindow, side: number) => unknown> = {
      edit(window, side) {
        const { project } = window.focus();
        const [id, path, value] = [project.scenario!.id, pick(OWN_FIELDS[side]), 1 + below(30)];
        project.setField(path, value);
        typed.set(`${id} ${path}`, { side, id, path, value });
      },
      async editInBoth() {
        for (let keystroke = 0; keystroke < 6; keystroke++) {
          const side = below(2);
          if (below(2)) steps.edit(windows[side], side);
          else windows[side].focus().project.setField(SHARED_FIELD, below(4) ? [below(3), 0, side] : undefined);
          for (let count = below(3); count > 0; count--) await pick(windows).deliver(below(2) === 0);
        }
      },
      annotate(window) {
        const { project } = window.focus();
        if (project.run && below(2)) project.editRun(project.run.id, { name: `Run ${below(99)}` });
        else project.annotateScenario(project.scenario!.id, `Note ${below(99)}`);
      },
      typeBadText: (window) => (window.badText.value = below(3) ? undefined : '12o0'),
      select(window) {
        const { project } = window.focus();
        if (project.runs.length > 0 && below(2)) project.selectRun(pick(project.runs).id);
        else project.selectScenario(pick(project.scenarios).id);
      },
      duplicate(window) {
        const { project } = window.focus();
        return project.scenarios.length < 3 && attempt(project.addScenario(project.document!, project.scenario!.note));
      },
      remove(window) {
        const { project } = window.focus();
        const { call } = window.modules;
        if (project.run) return attempt(call('deleteRun', { id: project.run.id }));
        if (project.scenario!.id === 1) return;
        for (const [key, { id }] of typed) if (id === project.scenario!.id) typed.delete(key);
        return attempt(call('deleteScenario', { id: project.scenario!.id }));
      },
      async run(window) {
        const { project, saving, jobs } = window.focus();
        const [shown, before] = [project.document, stored().runs.length];
        const started = await attempt(Promise.all([jobs.simulate(), jobs.simulate()]));
        const made = stored().runs.slice(before);
        expect(started).toBe(window.badText.value === undefined && saving.problem === null && !isMoved());
        expect(made.map(({ scenario }) => scenario)).toEqual(started ? [shown] : []);
      },
      restore(window) {
        const { project } = window.focus();
        if (!project.run) return;
        const unused = (document: JsonObject | null) => [document?.campaign, valueAt(document, OWN_FIELDS[1][1])];
        const before = unused(project.document);
        project.restoreSettings(project.run);
        expect([project.isOutOfDate(project.run), unused(project.document)]).toEqual([false, before]);
        typed.clear();
      },
      async undo(window) {
        typed.clear();
        const { project, saving } = window.focus();
        const [before, couldUndo, wasSaved] = [stored(), project.canUndo, !saving.hasUnsavedEdits];
        const isAlone = windows.every((each) => !each.focus().saving.hasUnsavedEdits);
        window.focus();
        if (!(await attempt(project.undo())) || !couldUndo || !wasSaved || !isAlone) return;
        expect(stored()).not.toEqual(before);
        if (below(2) === 0) return;
        await attempt(window.focus().project.redo());
        expect(stored()).toEqual(before);
      },
      redo(window) {
        typed.clear();
        return attempt(window.focus().project.redo());
      },
      async reload(window, side) {
        const { project, saving } = window.focus();
        // With unsaved edits the browser asks first, and with no server there is no page to load.
        if (saving.problem !== null || isMoved()) return;
        if (below(2)) steps.edit(window, side);
        const before = [project.scenario?.id, project.run?.id, project.canUndo];
        await window.reload();
        const after = window.focus().project;
        expect([after.scenario?.id, after.run?.id]).toEqual(before.slice(0, 2));
        if (before[2] && !after.canUndo) expect(workbench.session.history.labels().undo).toBeNull();
      },
      async loseConnection(window, side) {
        if (!window.isConnected || below(2)) return;
        steps.edit(window, side);
        if (below(2)) await window.deliver();
        window.disconnect();
      },
      reconnect: (window) => window.isConnected || window.reconnect(),
      moveFile: () => isMoved() || below(2) || renameSync(path(), `${path()}.gone`),
      moveBack: () => isMoved() && renameSync(`${path()}.gone`, path()),
      async saveAs(window) {
        const { saving } = window.focus();
        const saved = window.modules.call('saveProjectAs', { path: join(folder, `${++files}.slew`) }).then(saving.save);
        expect(await attempt(saved)).toBe(window.isConnected);
      },
    };
    const path = () => workbench.session.project.path;
    const isMoved = () => !existsSync(path());

    function check(): void {
      for (const [side, window] of windows.entries()) {
        const { project, saving } = window.focus();
        expect(project.scenario).not.toBeNull();
        if (saving.problem === null) expect({ scenarios: project.scenarios, runs: project.runs }).toEqual(stored());
        else expect(window.isConnected && !saving.hasUnsavedEdits).toBe(false);
        for (const { id, path, value } of [...typed.values()].filter((each) => each.side === side)) {
          const entry = project.scenarios.find((each) => each.id === id);
          if (entry) expect(valueAt(entry.document, path), `${path}`).toBe(value);
        }
        expect(window.modules.toasts.value.filter(({ text }) => text.includes('fault of its own'))).toEqual([]);
      }
    }

    const names = [...Object.keys(steps), 'edit', 'edit', 'editInBoth', 'reconnect'];
    try {
      for (let step = 0; step < STEPS; step++) {
        const [name, side] = [pick(names), below(2)];
        log.push(`${name} in window ${side}`);
        const wasLate = mayRestoreLate;
        await steps[name](windows[side], side);
        await settle();
        // A Restore that is waiting to be saved may still change the other window's fields when it arrives.
        const isWaiting = windows.some((window) => window.focus().saving.hasUnsavedEdits);
        mayRestoreLate = isWaiting && (mayRestoreLate || name === 'restore' || name === 'redo');
        if (mayRestoreLate || wasLate) typed.clear();
        check();
      }
      // Once the line and the file are back, nothing that was typed is missing from it.
      for (const [side, window] of windows.entries()) steps.reconnect(window, side);
      await settle();
      for (const [side, window] of windows.entries()) await steps.saveAs(window, side);
      expect(windows.map((window) => window.focus().saving.problem)).toEqual([null, null]);
      check();
    } catch (error) {
      throw Object.assign(error as Error, {
        message: `After ${log.slice(-8).join(', ')}: ${(error as Error).message}`,
      });
    }
  },
);

test('an edit that the file refused is not flown, and goes into the file of Save as', async () => {
  const { folder, workbench, attempt, settle, stored } = await openBoth();
  const { project, saving, jobs } = windows[0].focus();
  renameSync(workbench.session.project.path, join(folder, 'elsewhere'));
  project.setField(['duration_s'], 33);
  await settle();
  expect(saving.problem).toMatch(/moved or deleted/);
  expect(await attempt(jobs.simulate())).toBe(false);

  const path = join(folder, '0.slew');
  expect(await attempt(windows[0].modules.call('saveProjectAs', { path }).then(saving.save))).toBe(true);
  expect(stored()).toMatchObject({ scenarios: [{ document: { duration_s: 33 } }], runs: [] });
});

test('a run saves the refused edit first, once the file is back', async () => {
  const { folder, workbench, attempt, settle, stored } = await openBoth();
  const { project, jobs } = windows[0].focus();
  const { path } = workbench.session.project;
  renameSync(path, join(folder, 'elsewhere'));
  project.setField(['duration_s'], 33);
  await settle();
  renameSync(join(folder, 'elsewhere'), path);
  windows[0].focus();
  expect(await attempt(jobs.simulate())).toBe(true);
  expect(stored().runs).toMatchObject([{ scenario: { duration_s: 33 } }]);
});

test('undo after renaming another row takes back the rename, and shows that row', async () => {
  const { attempt, settle, stored } = await openBoth();
  const { project } = windows[0].focus();
  await attempt(project.addScenario({ ...QUICK_SLEW, name: 'Second' }));
  project.setField(['duration_s'], 33);
  project.renameScenario(1, 'Renamed');
  await settle();
  await attempt(project.undo());
  expect(stored().scenarios).toMatchObject([{ document: { name: 'Quick slew' } }, { document: { duration_s: 33 } }]);
  expect(project.scenario?.id).toBe(1);
});

test('the run of a job that outlived a reload is selected, in that window alone', async () => {
  const { attempt, settle } = await openBoth();
  await attempt(windows[0].focus().jobs.simulate());
  void windows[0].focus().jobs.plan();
  while (await windows[0].deliver(false)) if (windows[0].focus().jobs.current) break;
  await windows[0].reload();
  await settle();
  expect(windows.map((window) => window.focus().project.run?.name)).toEqual(['Plan 1', 'Simulation 1']);
});
