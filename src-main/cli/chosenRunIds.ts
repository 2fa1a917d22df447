import { InputError } from '../../src-core/input/InputError.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';

/** The runs asked for, or else the latest. */
export function chosenRunIds(project: ProjectFile, asked: readonly number[] | undefined): number[] {
  const ids = project.runs().map(({ id }) => id);
  if (ids.length === 0) throw new InputError('The project has no runs yet. Add one with `slewbench plan --project`.');
  const missing = asked?.find((id) => !ids.includes(id));
  if (missing !== undefined)
    throw new InputError(`The project has no run ${missing}. \`slewbench list\` shows its runs.`);
  return asked ? [...new Set(asked)] : [ids.reduce((a, b) => Math.max(a, b))];
}
