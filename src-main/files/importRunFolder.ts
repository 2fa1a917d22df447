import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { MAX_UNPACKED_BYTES } from '../../src-core/runFolder/npz.ts';
import { MAX_MANIFEST_BYTES, readRunFolder } from '../../src-core/runFolder/readRunFolder.ts';
import { ARRAYS_FILE, MANIFEST_FILE, type RunFolder } from '../../src-core/runFolder/RunFolder.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import { awaitsVerdict } from '../../src-core/run/withVerdict.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';
import { noteInput } from './commandInputs.ts';
import { fileError } from './fileError.ts';
import { runOfContents } from './runContents.ts';
import { scenarioIdFor } from './scenarioIdFor.ts';

const LABELS_SHOWN = 12;

function readPart(path: string, maxBytes: number): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError(`${path} is not a file.`);
    if (stats.size > maxBytes) throw new InputError(`${path} is larger than the limit of ${maxBytes / 2 ** 20} MiB.`);
    noteInput(path);
    return readFileSync(path);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** `path` is the folder, or one of its two files. */
export function loadRunFolder(path: string): RunFolder {
  const folder = [MANIFEST_FILE, ARRAYS_FILE].includes(basename(path)) ? dirname(path) : path;
  return readRunFolder((file) =>
    readPart(join(folder, file), file === MANIFEST_FILE ? MAX_MANIFEST_BYTES : MAX_UNPACKED_BYTES),
  );
}

/** Adds the folder's run to the project, under its scenario. */
export function importRunFolder(project: ProjectFile, folder: RunFolder): { id: number; warnings: Problem[] } {
  if (folder.values.run === undefined) {
    const labels = [...folder.orbitHistories, ...folder.items].map(({ label }) => `"${label}"`);
    const held = labels.length > LABELS_SHOWN ? [...labels.slice(0, LABELS_SHOWN), '…'] : labels;
    const message = `Another program wrote this folder, so it has no scenario and cannot become a run. The library's readRunFolder loads its arrays: ${held.join(', ') || 'none'}.`;
    throw new InputError([{ message }, ...folder.warnings]);
  }
  const run = runOfContents(folder);
  const id = project.write(() => project.addRun({ ...run, scenarioId: scenarioIdFor(project, run.scenario) }));
  // A folder of an earlier release has no verdict until its run is read.
  if (awaitsVerdict(project.runInfo(id))) project.updateSummary(id, project.run(id).summary, run.computeMs);
  return { id, warnings: [...folder.warnings] };
}
