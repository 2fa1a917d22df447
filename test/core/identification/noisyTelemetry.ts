import { identify } from '../../../src-core/identification/identify.ts';
import { withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { readTable } from '../../../src-core/readers/readTable.ts';
import { readTelemetryFile } from '../../../src-core/readers/recogniseFile.ts';
import { mergeTelemetry } from '../../../src-core/telemetry/mergeTelemetry.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { writeCsv } from '../../../src-core/writers/writeCsv.ts';

/** Keeps the time and the columns that `sigmaOf` gives a σ for, and adds that much noise to them. */
export function withNoise(csv: string, seed: number, sigmaOf: (name: string) => number | undefined): string {
  const random = new Random(seed);
  const { names, rows } = readTable(csv);
  const kept = names.flatMap((name, column) => {
    const sigma = name === 't_s' ? 0 : sigmaOf(name);
    return sigma === undefined ? [] : [{ name, column, sigma }];
  });
  const noisy = rows.map(({ cells }) =>
    kept.map(({ column, sigma }) => Number(cells[column]) + sigma * random.normal()),
  );
  return writeCsv(
    kept.map(({ name }) => name),
    noisy,
  );
}

/** The scenario with a diagonal inertia that is some 20 % off. */
export function withWrongInertia(document: JsonObject): JsonObject {
  const inertia = (document.spacecraft as { inertia_kg_m2: number[][] }).inertia_kg_m2;
  const guess = inertia.map((row, i) => row.map((value, j) => (i === j ? value * [1.2, 1.25, 1.15][i] : 0)));
  return withValueAt(document, ['spacecraft', 'inertia_kg_m2'], guess);
}

export function identifyFrom(document: JsonObject, ...tables: string[]) {
  const start = Instant.parse(String(document.start));
  return identify(
    document,
    mergeTelemetry(tables.map((text) => readTelemetryFile(Buffer.from(text), 'log.csv', start))),
  );
}
