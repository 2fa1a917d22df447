import { InputError } from '../../src-core/input/InputError.ts';
import type { TableChoices } from '../../src-core/readers/tables/choices.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import { identifyFromRun } from './identifyFromRun.ts';
import type { IncomingFile } from './IncomingFile.ts';
import { readInBackground } from './readInBackground.ts';
import TelemetryDialog from './TelemetryDialog.vue';
import type { OpenedFile } from './useChoices.ts';

/** Adds the tables to the selected scenario as one run. */
export async function importTelemetry(files: readonly IncomingFile[], choices: TableChoices = {}): Promise<void> {
  const project = useProjectStore();
  const scenarioId = project.scenario?.id;
  if (scenarioId === undefined) throw new InputError('this is telemetry; select the scenario of its spacecraft first');
  const [start, options] = [project.document?.start, { ...choices, asTelemetry: true }];
  const opened: OpenedFile[] = [];
  for (const file of files) {
    const found = await readInBackground('anyFile', file, start, options);
    if (!found) return;
    opened.push({ file, found, start, options });
  }
  const answer = await showDialog<{ id: number; identify: boolean }>(TelemetryDialog, { files: opened, scenarioId });
  if (!answer) return;
  project.selectRun(answer.id);
  if (answer.identify) await identifyFromRun(answer.id);
}
