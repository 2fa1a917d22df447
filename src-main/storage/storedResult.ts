import type { Database } from 'better-sqlite3';
import { crc32 } from 'node:zlib';
import { z } from 'zod';
import { pack, unpack } from '../../src-core/api/pack.ts';
import type { Connection } from './Connection.ts';
import type { Steps } from './steps.ts';

/** An array up to this size stays inside its result. A longer one is stored in parts of this size, each a short write. */
const PART_BYTES = 2 * 2 ** 20;

const checkedRow = z.object({ crc32: z.number(), data: z.instanceof(Uint8Array) }, 'has no result');
const arrayStandIn = z.strictObject({ $array: z.int(), length: z.int() });

type Write = (database: Database, runId: number) => unknown;

/** A copy of plain data, with each value for which `replace` gives something replaced. */
function replacing(value: unknown, replace: (value: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const replaced = replace(value);
  if (replaced !== undefined || ArrayBuffer.isView(value)) return replaced ?? value;
  if (Array.isArray(value)) return value.map((item) => replacing(item, replace));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replacing(item, replace)]));
}

/** The writes that store a result: its own row first, then the parts of its long arrays. */
export function resultWrites(result: object): Write[] {
  const arrays: Float64Array[] = [];
  const data = pack(
    replacing(result, (value) =>
      value instanceof Float64Array && value.byteLength > PART_BYTES
        ? { $array: arrays.push(value) - 1, length: value.length }
        : undefined,
    ),
  );
  const parts = arrays.flatMap(({ buffer, byteOffset, byteLength }, array) =>
    Array.from({ length: Math.ceil(byteLength / PART_BYTES) }, (_, part): Write => {
      const start = part * PART_BYTES;
      const bytes = new Uint8Array(buffer, byteOffset + start, Math.min(PART_BYTES, byteLength - start));
      return (database, runId) =>
        database
          .prepare('INSERT INTO result_parts VALUES (?, ?, ?, ?, ?)')
          .run(runId, array, part, crc32(bytes), bytes);
    }),
  );
  return [
    (database, runId) => database.prepare('INSERT INTO results VALUES (?, ?, ?)').run(runId, crc32(data), data),
    ...parts,
  ];
}

/** The result as it was given, with its checksums checked but not its shape. */
export function* readResult(file: Pick<Connection, 'read'>, runId: number): Steps<unknown> {
  const bytesOf = (sql: string, ...values: number[]): Uint8Array => {
    const row = checkedRow.parse(file.read((database) => database.prepare(sql).get(runId, ...values)));
    if (crc32(row.data) !== row.crc32) throw new Error('its checksum is wrong');
    return row.data;
  };
  const result = unpack(bytesOf('SELECT crc32, data FROM results WHERE run_id = ?'));
  const sizes = file.read((database) =>
    database
      .prepare<[number], { array: number; parts: number; size: number }>(
        'SELECT array, count(*) AS parts, sum(length(data)) AS size FROM result_parts WHERE run_id = ? GROUP BY array',
      )
      .all(runId),
  );
  if (sizes.length === 0) return result;

  const arrays = new Map<number | undefined, Float64Array>();
  for (const { array, parts, size } of sizes) {
    const bytes = new Uint8Array(size);
    for (let part = 0, start = 0; part < parts; part++) {
      yield;
      const data = bytesOf(
        'SELECT crc32, data FROM result_parts WHERE run_id = ? AND array = ? AND part = ?',
        array,
        part,
      );
      bytes.set(data, start);
      start += data.length;
    }
    arrays.set(array, new Float64Array(bytes.buffer));
  }
  return replacing(result, (value) => {
    const { data: standIn } = '$array' in value ? arrayStandIn.safeParse(value) : {};
    const array = arrays.get(standIn?.$array);
    if (array?.length !== standIn?.length) throw new Error('a part of its result is missing');
    return array;
  });
}
