import { applyImport } from '../../src-core/readers/applyImport.ts';
import { accountOfFlightData } from '../../src-core/readers/describeImport.ts';
import { addAndShow, starterScenario } from '../actions/scenarioActions.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import { notify } from '../ui/toasts.ts';
import FlightDataDialog, { type FlightDataAnswer } from './FlightDataDialog.vue';
import { importTelemetry } from './importTelemetry.ts';
import type { OpenedFile } from './useChoices.ts';

/** Asks what to take from a file of orbits or attitudes. It goes into the selected scenario, or else a new one. */
export async function importFlightData(opened: OpenedFile): Promise<void> {
  const project = useProjectStore();
  const document = project.document ?? starterScenario();
  const into = project.scenario ? project.scenarioName(project.scenario.id) : undefined;
  const answer = await showDialog<FlightDataAnswer>(FlightDataDialog, { opened, document, into });
  if (!answer) return;
  if ('asTelemetry' in answer) return importTelemetry([opened.file], answer.asTelemetry);
  const { data, choice } = answer;
  if (into === undefined) await addAndShow(applyImport(document, choice));
  else project.setDocument(applyImport(project.document ?? document, choice));
  notify(`${accountOfFlightData(data, choice)}${choice.attitude ? ' The Compare tab can show the history.' : ''}`);
}
