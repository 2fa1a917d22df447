import { defineAsyncComponent } from 'vue';
import { countOf } from '../../src-core/math/countOf.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { RUN_KINDS } from '../../src-core/run/runKinds.ts';
import { startFromPlan } from '../../src-core/run/startFromPlan.ts';
import { call } from '../api/client.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import ChoiceDialog from '../ui/ChoiceDialog.vue';
import { showDialog } from '../ui/dialogs.ts';
import { isSecondClick } from '../ui/doubleClick.ts';
import type { MenuItem } from '../ui/MenuItem.ts';
import { askText, confirmAction } from '../ui/questions.ts';
import { notify } from '../ui/toasts.ts';
import RestoreDialog from './RestoreDialog.vue';

const ExportDialog = defineAsyncComponent(() => import('../export/ExportDialog.vue'));

export const UNDO_BRINGS_BACK = 'Undo can bring it back until the project is closed.';

/** Selects a run and, if the view in front cannot show it, goes to one that can. */
export function showRun(run: RunInfo): void {
  const view = useViewStore();
  useProjectStore().selectRun(run.id);
  if (run.kind === 'campaign') view.tab = 'campaign';
  else if (view.tab === 'campaign' || (view.tab === 'passes' && run.kind !== 'plan')) view.tab = 'design';
}

export async function exportRun(run: RunInfo): Promise<void> {
  await showDialog(ExportDialog, { runIds: [run.id] });
}

export async function renameRun({ id, name }: RunInfo): Promise<void> {
  const edited = await askText({ title: 'Rename the run', label: 'Name', value: name });
  if (edited !== null) useProjectStore().editRun(id, { name: edited });
}

async function annotateRun({ id, name, note }: RunInfo): Promise<void> {
  const edited = await askText({ title: `Note on ${name}`, label: 'Note', value: note, multiline: true });
  if (edited !== null) useProjectStore().editRun(id, { note: edited });
}

export async function deleteRun({ id, name }: RunInfo): Promise<void> {
  const flights = useProjectStore().runs.filter(({ flownPlan }) => flownPlan?.id === id).length;
  const flown = flights > 0 ? `Without it, the ${countOf(flights, 'run')} that flew it cannot be repeated. ` : '';
  if (await confirmAction({ title: `Delete ${name}?`, message: flown + UNDO_BRINGS_BACK, action: 'Delete' })) {
    await call('deleteRun', { id });
  }
}

/** Shows what would change, and then puts back the settings that the run depended on. */
export async function restoreRun(run: RunInfo): Promise<void> {
  const shortest = run.kind === 'plan' && run.summary.shortest;
  const again = run.kind !== 'plan' ? undefined : shortest ? 'run Shortest' : 'plan';
  const answer = await showDialog<'restore' | 'again'>(RestoreDialog, { run, again });
  if (answer === null) return;
  useProjectStore().restoreSettings(run);
  if (answer === 'again') await useJobsStore().plan({ shortest });
  else notify(`Restored the settings of ${run.name}.${shortest ? ' Press Shortest to repeat it.' : ''}`);
}

/** Flies the selected plan, or plans afresh if there is none. One that is out of date is flown only if the user says so. */
export async function simulateSelected(): Promise<void> {
  const jobs = useJobsStore();
  const plan = jobs.planToFly;
  if (isSecondClick()) return;
  if (!plan || !useProjectStore().isOutOfDate(plan)) return void (await jobs.simulate());
  const answers = ['Fly it as it is', 'Plan afresh and fly'];
  const message = 'The scenario has changed since it was planned, so it may no longer meet the goals.';
  const answer = await showDialog<string>(ChoiceDialog, { title: `${plan.name} is out of date`, message, answers });
  if (answer !== null) await jobs.simulate({ afresh: answer !== answers[0], planId: plan.id });
}

/** Makes a plan the warm start of the selected scenario. */
export async function startFromRun({ id, name }: RunInfo): Promise<void> {
  const project = useProjectStore();
  const run = await call('getRun', { id });
  if (run.kind !== 'plan' || !project.document) return;
  project.setDocument(startFromPlan(project.document, run.result, name));
  notify(`The next plan will start from ${name}.`);
}

export function runMenu(run: RunInfo): MenuItem[] {
  const project = useProjectStore();
  const startFromIt = async (): Promise<void> => {
    showRun(run);
    await startFromRun(run);
  };
  return [
    ...(RUN_KINDS[run.kind].isRecord ? [] : [{ label: 'Restore its settings…', run: () => restoreRun(run) }]),
    ...(run.kind === 'plan' ? [{ label: 'Start the next plan from it', run: startFromIt }] : []),
    { label: 'Export…', run: () => exportRun(run) },
    { label: 'Rename…', hint: 'F2', startsGroup: true, run: () => renameRun(run) },
    { label: run.note ? 'Edit the note…' : 'Add a note…', run: () => annotateRun(run) },
    { label: 'Duplicate', run: async () => project.selectRun((await call('duplicateRun', { id: run.id })).id) },
    { label: 'Delete…', startsGroup: true, run: () => deleteRun(run) },
  ];
}
