import { ProjectFile } from './ProjectFile.ts';

/** Opens a project only to read it, so that it may be open in the window meanwhile. */
export async function withProject<T>(path: string, use: (project: ProjectFile) => T | Promise<T>): Promise<T> {
  const project = ProjectFile.open(path, { readOnly: true });
  try {
    return await use(project);
  } finally {
    project.close();
  }
}
