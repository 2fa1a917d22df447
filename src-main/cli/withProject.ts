import { InputError } from '../../src-core/input/InputError.ts';
import { ProjectFile } from '../storage/ProjectFile.ts';

/** Opens a project only to read it, so that it may be open in the window meanwhile. */
export async function withProject<T>(path: string, use: (project: ProjectFile) => T | Promise<T>): Promise<T> {
  const project = ProjectFile.open(path, { readOnly: true });
  try {
    return await use(project);
  } finally {
    project.close();
  }
}

/** The runs asked for, or else the latest. */
export function chosenRunIds(project: ProjectFile, asked: readonly number[] | undefined): number[] {
  const ids = project.runs().map(({ id }) => id);
  if (ids.length === 0) throw new InputError('The project has no runs yet. Add one with `slewbench plan --project`.');
  const missing = asked?.find((id) => !ids.includes(id));
  if (missing !== undefined)
    throw new InputError(`The project has no run ${missing}. \`slewbench list\` shows its runs.`);
  return asked ? [...new Set(asked)] : [ids.reduce((a, b) => Math.max(a, b))];
}
