import type { ScenarioEntry } from '../../src-core/api/project.ts';
import { freeName } from '../../src-core/input/freeName.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { call } from '../api/client.ts';
import { SPACECRAFT_PRESETS } from '../form/spacecraft/presets.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore } from '../stores/useViewStore.ts';
import { isSecondClick } from '../ui/doubleClick.ts';
import type { MenuItem } from '../ui/MenuItem.ts';
import { askText, confirmAction } from '../ui/questions.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { UNDO_BRINGS_BACK } from './runActions.ts';

/** Adds a scenario under a name that no other has, and shows it. */
export async function addAndShow(document: JsonObject, note?: string): Promise<void> {
  if (isSecondClick()) return;
  const project = useProjectStore();
  const taken = new Set(project.scenarios.map((entry) => entry.document.name));
  await project.addScenario({ ...document, name: freeName(String(document.name ?? 'Scenario'), taken) }, note);
  useViewStore().tab = 'design';
}

/** One that can be planned as it stands, so that each edit starts from something that works. */
export function starterScenario(): JsonObject {
  return {
    name: 'New scenario',
    start: `${new Date().toISOString().slice(0, 10)}T00:00:00Z`,
    duration_s: 600,
    spacecraft: SPACECRAFT_PRESETS['3U with one wheel'],
    orbit: {
      type: 'elements',
      semi_major_axis_km: 6928.137,
      eccentricity: 0.001,
      inclination_deg: 97.6,
      raan_deg: 0,
      argument_of_perigee_deg: 0,
      true_anomaly_deg: 0,
    },
    goals: [{ from_s: 0, type: 'point', axis: 'camera', target: { type: 'nadir' } }],
  };
}

export async function newScenario(): Promise<void> {
  await addAndShow(starterScenario());
  useViewStore().inspectorTab = 'spacecraft';
}

export async function duplicateScenario(id: number): Promise<void> {
  const entry = useProjectStore().scenarios.find((each) => each.id === id);
  if (entry) await addAndShow(entry.document, entry.note);
}

export async function renameScenario(id: number): Promise<void> {
  const project = useProjectStore();
  const name = await askText({ title: 'Rename the scenario', label: 'Name', value: project.scenarioName(id) });
  if (name !== null) project.renameScenario(id, name);
}

async function annotateScenario({ id, note }: ScenarioEntry): Promise<void> {
  const project = useProjectStore();
  const title = `Note on ${project.scenarioName(id)}`;
  const edited = await askText({ title, label: 'Note', value: note, multiline: true });
  if (edited !== null) project.annotateScenario(id, edited);
}

export async function deleteScenario(id: number): Promise<void> {
  const project = useProjectStore();
  const runs = project.runs.filter((run) => run.scenarioId === id).length;
  const message = `${runs > 0 ? `Its ${countOf(runs, 'run')} will go with it. ` : ''}${UNDO_BRINGS_BACK}`;
  if (await confirmAction({ title: `Delete ${project.scenarioName(id)}?`, message, action: 'Delete' })) {
    await call('deleteScenario', { id });
  }
}

export function scenarioMenu(entry: ScenarioEntry): MenuItem[] {
  return [
    { label: 'Rename…', hint: 'F2', run: () => renameScenario(entry.id) },
    { label: entry.note ? 'Edit the note…' : 'Add a note…', run: () => annotateScenario(entry) },
    { label: 'Duplicate', run: () => duplicateScenario(entry.id) },
    { label: 'Delete…', startsGroup: true, run: () => deleteScenario(entry.id) },
  ];
}
