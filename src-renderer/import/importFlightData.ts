import { applyImport, type ImportChoice } from '../../src-core/readers/applyImport.ts';
import type { RecognisedData } from '../../src-core/readers/recogniseFile.ts';
import { addAndShow, starterScenario } from '../actions/scenarioActions.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import { notify } from '../ui/toasts.ts';
import FlightDataDialog from './FlightDataDialog.vue';

/** Asks what to take from a file of orbits or attitudes. It goes into the selected scenario, or else a new one. */
export async function importFlightData(name: string, data: RecognisedData): Promise<void> {
  const project = useProjectStore();
  const document = project.document ?? starterScenario();
  const into = project.scenario ? project.scenarioName(project.scenario.id) : undefined;
  const choice = await showDialog<ImportChoice>(FlightDataDialog, { name, data, document, into });
  if (!choice) return;
  const edited = applyImport(document, choice);
  if (into === undefined) return addAndShow(edited);
  project.setDocument(edited);
  const parts = [choice.orbit && 'orbit', choice.attitude && 'attitude history'].filter(Boolean).join(' and the ');
  notify(`Imported the ${parts} into ${into}.${choice.attitude ? ' The Compare tab can show it.' : ''}`);
}
