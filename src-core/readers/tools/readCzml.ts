import { z } from 'zod';
import { InputError } from '../../input/InputError.ts';
import { parseFields } from '../../input/parseFields.ts';
import { KM } from '../../orbit/constants.ts';
import { Instant } from '../../time/Instant.ts';
import { attitudeInGcrf, attitudesOfSeries } from '../attitudeSeries.ts';
import type { Sample } from '../collectSegments.ts';
import { orbitEntry, type FlightData } from '../FlightData.ts';
import { readJson } from '../readJson.ts';
import type { Account } from '../series.ts';
import { checkSampleCount } from '../sizeLimits.ts';
import { orbitOfSeries } from '../stateSeries.ts';
import { unitQuaternion } from '../tableEntries.ts';

const samples = z.array(z.union([z.number(), z.string()])).optional();
const epoch = z.string().optional();
const packetSchema = z.object({
  id: z.string().optional(),
  name: z.string().optional(),
  parent: z.string().optional(),
  position: z
    .object({
      epoch,
      referenceFrame: z.enum(['FIXED', 'INERTIAL']).optional(),
      cartesian: samples,
      cartesianVelocity: samples,
    })
    .optional(),
  orientation: z.object({ epoch, unitQuaternion: samples }).optional(),
});

export function looksLikeCzml(head: string): boolean {
  return /^\[\s*\{[^[\]]{0,300}"id"\s*:\s*"document"/.test(head);
}

/** Its lists may be far longer than our own reader allows, which is used only to name the line of a slip. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return readJson(text).value;
  }
}

/** Each sample is a time and `width` numbers. A shorter list is a constant, and gives none. */
function samplesOf(list: readonly (string | number)[] = [], width: number, since: string | undefined): Sample[] {
  if (list.length <= width) return [];
  const count = list.length / (width + 1);
  checkSampleCount(count, 'samples');
  const start = since === undefined ? undefined : Instant.parse(since);
  return Array.from({ length: Math.ceil(count) }, (_, i) => {
    const [stamp, ...rest] = list.slice(i * (width + 1), (i + 1) * (width + 1));
    const values = rest.filter((value) => typeof value === 'number');
    const time =
      typeof stamp === 'string' ? Instant.parse(stamp) : Math.abs(stamp) < 1e9 ? start?.plus(stamp) : undefined;
    if (!time || values.length !== width) throw new InputError(`sample ${i + 1} should be a time and ${width} numbers`);
    return { line: 1, time, values };
  });
}

/** The sampled positions of a Cesium scene, and the first sampled orientation. */
export function readCzml(text: string, account: Account): FlightData {
  const all = parseFields(z.array(packetSchema), parse(text));
  // In our own scenes, the tip of each arrow is a child of the spacecraft.
  const packets = all.filter(({ id = '', parent }) => !(parent === 'spacecraft' && id.startsWith('axis')));
  const nameOf = ({ name, id }: (typeof packets)[number]): string => (name ?? id ?? 'Unnamed').slice(0, 100);
  const orbits = packets.flatMap((packet) => {
    const { epoch: since, referenceFrame, cartesian, cartesianVelocity } = packet.position ?? {};
    const inMetres = cartesianVelocity ? samplesOf(cartesianVelocity, 6, since) : samplesOf(cartesian, 3, since);
    const inKm = inMetres.map((sample) => ({ ...sample, values: sample.values.map((value) => value / KM) }));
    const series = {
      name: nameOf(packet),
      line: 1,
      samples: inKm,
      frame: referenceFrame === 'INERTIAL' ? 'GCRF' : 'ITRF',
    } as const;
    return inKm.length > 0 ? [orbitEntry({ name: series.name, line: 1 }, () => orbitOfSeries(series, account))] : [];
  });
  const turning = packets.find(({ orientation }) => (orientation?.unitQuaternion?.length ?? 0) > 4);
  const attitudes = samplesOf(turning?.orientation?.unitQuaternion, 4, turning?.orientation?.epoch).map(
    ({ line, time, values: [x, y, z, w] }) => ({
      line,
      time,
      values: attitudeInGcrf('ITRF', time, unitQuaternion(line, [w, x, y, z])),
    }),
  );
  if (orbits.length === 0 && !turning)
    throw new InputError('the scene has no sampled Cartesian position and no sampled orientation');
  account.leftOut.push('how the scene is drawn');
  return { orbits, attitude: turning && attitudesOfSeries(nameOf(turning), 1, attitudes, account) };
}
