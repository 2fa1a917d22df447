import { withFit, withUncertainty } from '../../src-core/identification/applyIdentification.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { call } from '../api/client.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import { notify } from '../ui/toasts.ts';
import IdentifyDialog, { type IdentifyAnswer } from './IdentifyDialog.vue';
import { readInBackground } from './readInBackground.ts';

/** Fits the run's scenario, as it is now, to a run of telemetry, and offers to apply the fit. */
export async function identifyFromRun(id: number): Promise<void> {
  const project = useProjectStore();
  const run = await call('getRun', { id });
  project.selectRun(id);
  const { document } = project;
  if (run.kind !== 'telemetry' || !document) throw new InputError('Select a run of telemetry to fit the model to.');
  const source = {
    name: `Fitting the model to ${run.name}`,
    start: String(run.scenario.start),
    history: run.result.history,
  };
  const fit = await readInBackground('identification', source, document);
  const answer =
    fit &&
    (await showDialog<IdentifyAnswer>(IdentifyDialog, {
      fit,
      name: run.name,
      into: project.scenarioName(run.scenarioId),
    }));
  if (!answer || !project.document || project.scenario?.id !== run.scenarioId) return;
  project.setDocument((answer === 'fit' ? withFit : withUncertainty)(project.document, fit));
  if (answer === 'uncertainty') useViewStore().tab = 'campaign';
  notify(
    `The scenario has the fitted values${answer === 'fit' ? '' : ', and its campaign draws them with their uncertainty'}. Undo takes them out again.`,
  );
}
