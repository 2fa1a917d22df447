import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '../../src-core/input/InputError.ts';
import type { FlightCode } from '../../src-core/simulation/simulate.ts';
import { readInputFile } from '../files/readInputFile.ts';

/** The modules that hold the user's own flight software. They come from the command line, and never from a file or a queue. */
export interface CodeFiles {
  readonly controller?: string;
  readonly estimator?: string;
}

async function importModule(path: string): Promise<Record<string, unknown>> {
  // This names a missing file as any other input is named, and keeps the outputs off it.
  await readInputFile(path);
  try {
    return await import(pathToFileURL(resolve(path)).href);
  } catch (error) {
    const needsTypes = (error as NodeJS.ErrnoException | null)?.code === 'ERR_UNKNOWN_FILE_EXTENSION';
    const cause = needsTypes
      ? 'give a .js or .mjs file, or with Node 22.18 or newer a .ts or .mts file'
      : String(error);
    throw new InputError(`${path} cannot be loaded: ${cause}`);
  }
}

async function factoryIn<Name extends keyof FlightCode>(
  path: string | undefined,
  name: Name,
): Promise<FlightCode[Name]> {
  if (path === undefined) return undefined;
  const exported = await importModule(path);
  const byDefault = exported.default as Record<string, unknown> | undefined;
  const factory = [exported[name], byDefault?.[name], byDefault].find((value) => typeof value === 'function');
  if (!factory) throw new InputError(`${path} must export a function named ${name}, or export it as its default.`);
  return factory as FlightCode[Name];
}

/** Imports the modules, which runs them. */
export async function loadFlightCode({ controller, estimator }: CodeFiles = {}): Promise<FlightCode> {
  return {
    createController: await factoryIn(controller, 'createController'),
    createEstimator: await factoryIn(estimator, 'createEstimator'),
  };
}
