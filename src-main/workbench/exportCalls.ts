import { readRunFolder } from '../../src-core/runFolder/readRunFolder.ts';
import { ARRAYS_FILE, MANIFEST_FILE } from '../../src-core/runFolder/RunFolder.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { startOf } from '../../src-core/readers/applyImport.ts';
import { readTelemetryFile } from '../../src-core/readers/recogniseFile.ts';
import { validChoices } from '../../src-core/readers/tables/choices.ts';
import { exportInThread } from '../files/exportInThread.ts';
import { importRunFolder } from '../files/importRunFolder.ts';
import { importTelemetry } from '../files/importTelemetry.ts';
import { expandHome } from './expandHome.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

export function exportCalls({
  session,
}: WorkbenchContext): Pick<Handlers, 'exportRuns' | 'importRunFolder' | 'importTelemetry'> {
  return {
    exportRuns: (request) => exportInThread(session.project.path, { ...request, path: expandHome(request.path) }),
    importRunFolder({ manifest, arrays }) {
      const folder = readRunFolder((file) => {
        const bytes = file === MANIFEST_FILE ? manifest : file === ARRAYS_FILE ? arrays : undefined;
        if (!bytes)
          throw new InputError(`This run folder has several files: import ${MANIFEST_FILE} and ${file} together.`);
        return bytes;
      });
      const imported = importRunFolder(session.project, folder);
      session.announce();
      return imported;
    },
    async importTelemetry({ scenarioId, files, moveStart }) {
      const { project } = session;
      const start = startOf(project.scenario(scenarioId).document);
      const read = files.map(({ bytes, name, choices = {} }) =>
        readTelemetryFile(bytes, name, start, validChoices(choices)),
      );
      const imported = await importTelemetry(project, scenarioId, read, moveStart);
      session.announce();
      return imported;
    },
  };
}
