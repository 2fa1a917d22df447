import { toFailure } from '../../src-core/api/failure.ts';
import type { Reply } from '../../src-core/api/Transport.ts';
import { startOf } from '../../src-core/readers/applyImport.ts';
import { readDecoded } from '../../src-core/readers/decodeText.ts';
import { inlineOrbitFile, orbitFileOf, type OrbitFileReference } from '../../src-core/readers/orbitFile.ts';
import { readConditions } from '../../src-core/readers/readConditions.ts';
import { readScenarioText } from '../../src-core/readers/readScenarioText.ts';
import { recogniseFile, type ReadOptions, type Recognised } from '../../src-core/readers/recogniseFile.ts';
import { UnreadTable, type TableReading } from '../../src-core/readers/tables/Reading.ts';
import type { History } from '../../src-core/history/History.ts';
import type { Identification } from '../../src-core/identification/Identification.ts';
import { identify } from '../../src-core/identification/identify.ts';
import { Instant } from '../../src-core/time/Instant.ts';
import type { Problem } from '../../src-core/input/InputError.ts';
import type { Json, JsonObject } from '../../src-core/input/json.ts';
import { placeProblems } from '../../src-core/input/placeProblems.ts';
import type { ConditionsTable } from '../../src-core/scenario/campaignSchema.ts';
import { checkScenario } from '../../src-core/scenario/checkScenario.ts';
import type { IncomingFile } from './IncomingFile.ts';

/** A scenario's lines cannot leave this thread, so it is read in a second step, once its orbit's file is at hand. */
export type Found =
  | Exclude<Recognised, { kind: 'scenario' }>
  | { kind: 'scenario'; orbitFile?: OrbitFileReference }
  | { kind: 'unreadTable'; problems: readonly Problem[]; reading: TableReading };

const READERS = {
  anyFile({ bytes, name }: IncomingFile, start: Json | undefined, options?: ReadOptions): Found {
    try {
      const found = recogniseFile(bytes, name, start === undefined ? undefined : startOf({ start }), options);
      if (found.kind !== 'scenario') return found;
      return { kind: 'scenario', orbitFile: placeProblems(found.file.locate, () => orbitFileOf(found.file.document)) };
    } catch (error) {
      if (!(error instanceof UnreadTable)) throw error;
      return { kind: 'unreadTable', problems: error.problems, reading: error.reading };
    }
  },

  identification(
    { start, history }: { name: string; start: string; history: History },
    document: JsonObject,
  ): Identification {
    const [first] = history.t;
    return identify(document, {
      start: Instant.parse(start).plus(first),
      t: history.t.map((t) => t - first),
      signals: history.signals,
    });
  },

  scenario(
    { bytes }: IncomingFile,
    orbit: { reference: OrbitFileReference; bytes: Uint8Array } | undefined,
  ): { document: JsonObject; errors: Problem[]; warnings: Problem[] } {
    const textWarnings: Problem[] = [];
    const { document: written, locate } = readDecoded(bytes, textWarnings, readScenarioText);
    const { document, warnings } = orbit
      ? placeProblems(locate, () => inlineOrbitFile(written, orbit.reference, orbit.bytes))
      : { document: written, warnings: [] };
    return { document, errors: checkScenario(document).errors.map(locate), warnings: [...textWarnings, ...warnings] };
  },

  conditions({ bytes }: IncomingFile): { table: ConditionsTable; warnings: Problem[] } {
    const warnings: Problem[] = [];
    return { table: readConditions(bytes, warnings), warnings };
  },
};
export type Readers = typeof READERS;

function read(reader: keyof Readers, ...input: never[]): Reply<unknown> {
  try {
    return { ok: true, value: (READERS[reader] as (...input: never[]) => unknown)(...input) };
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof read>>) => postMessage(read(...data)));
