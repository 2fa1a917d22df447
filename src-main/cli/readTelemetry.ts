import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { accountOf, describeChannels } from '../../src-core/readers/describeImport.ts';
import { readTelemetryFile, type RecognisedTelemetry } from '../../src-core/readers/recogniseFile.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import { readInputFile } from '../files/readInputFile.ts';
import { choicesOf, idleOptions, namingOptions, type ReadingOptions } from './readingOptions.ts';
import { blaming, tell, warn } from './terminal.ts';

/** A folder stands for the tables in it. */
async function tablesAt(path: string): Promise<string[]> {
  const names = await readdir(path).catch(() => []);
  const tables = names.filter((name) => /^[^.].*\.(csv|tsv)$/i.test(name)).sort();
  return tables.length > 0 ? tables.map((name) => join(path, name)) : [path];
}

/** Reads the files of one record and says what each gave. Undefined if any was refused. */
export async function readTelemetry(
  paths: readonly string[],
  start: Instant | undefined,
  options: ReadingOptions,
): Promise<RecognisedTelemetry[] | undefined> {
  const all = (await Promise.all(paths.map(tablesAt))).flat();
  const files: RecognisedTelemetry[] = [];
  for (const path of all) {
    const file = await blaming(path, async () => {
      try {
        return readTelemetryFile(await readInputFile(path), basename(path), start, choicesOf(options));
      } catch (error) {
        throw namingOptions(error);
      }
    });
    if (!file) continue;
    for (const warning of file.warnings) warn(warning, path);
    tell(`${path}: ${accountOf(describeChannels(file), file.leftOut)}`);
    files.push(file);
  }
  if (files.length < all.length) return undefined;
  for (const warning of idleOptions(
    options,
    files.map(({ reading }) => reading),
  ))
    warn(warning);
  return files;
}
