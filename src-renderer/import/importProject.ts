import { fileNameOf } from '../../src-core/input/fileNameOf.ts';
import { call } from '../api/client.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { notify } from '../ui/toasts.ts';

/** Adds another project's scenarios and runs to the open one. */
export async function importProject(path: string): Promise<void> {
  const project = useProjectStore();
  const before = project.state;
  const after = await call('importProject', { path });
  const added = after.scenarios.filter(({ id }) => !before.scenarios.some((known) => known.id === id));
  if (added.length > 0) project.selectScenario(added[0].id);
  const runs = countOf(after.runs.length - before.runs.length, 'run');
  notify(`Imported ${countOf(added.length, 'scenario')} and ${runs} from ${fileNameOf(path)}.`);
}
