import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { readInputFile } from '../files/readInputFile.ts';
import { loadFlightCode, type CodeFiles } from '../jobs/loadFlightCode.ts';

export interface ChosenCode {
  readonly files: CodeFiles;
  /** "the controller pd.ts (3fa2c1d0)". The digest tells an edited file from the one that a campaign was flown with. */
  readonly label: string;
}

/** The modules that --controller and --estimator name. They are loaded once here, so that a mistake shows before any run. */
export async function chosenCode({ controller, estimator }: CodeFiles): Promise<ChosenCode | undefined> {
  const files = { controller, estimator };
  const labels: string[] = [];
  for (const [role, path] of Object.entries(files)) {
    if (path === undefined) continue;
    const digest = createHash('sha256')
      .update(await readInputFile(path))
      .digest('hex');
    labels.push(`the ${role} ${basename(path)} (${digest.slice(0, 8)})`);
  }
  if (labels.length === 0) return undefined;
  await loadFlightCode(files);
  return { files, label: labels.join(' and ') };
}
