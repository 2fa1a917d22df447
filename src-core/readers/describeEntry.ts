import { InputError } from '../input/InputError.ts';
import { formatQuantity } from '../math/formatQuantity.ts';
import { transform, transpose } from '../math/mat3.ts';
import { DEGREE } from '../math/units.ts';
import { buildPropagator } from '../orbit/buildPropagator.ts';
import { EARTH_RADIUS, KM } from '../orbit/constants.ts';
import { conicThrough } from '../orbit/elements.ts';
import { toGcrf } from '../orbit/frames.ts';
import { Instant } from '../time/Instant.ts';
import { spanOf } from './applyImport.ts';
import { rowCount, type TimeTable } from './cropTable.ts';
import type { AttitudeEntry, ReadOrbit } from './FlightData.ts';

/** By which a user can tell that a file is the one that they meant. */
export type Facts = readonly (readonly [label: string, text: string])[];

function tableFacts(table: TimeTable, label: string): Facts {
  const { from, until } = spanOf(table);
  const rows = rowCount(table);
  return [
    ['Covers', `${from.toText()} to ${until.toText()} UTC`],
    [label, table.segments.length > 1 ? `${rows} in ${table.segments.length} segments` : String(rows)],
  ];
}

function conicFacts({ orbit, epoch }: ReadOrbit): Facts {
  try {
    const instant = Instant.parse(epoch);
    const { position, velocity } = buildPropagator(orbit, instant, 1e-6).propagator.stateAt(0);
    // Catalogues give the inclination to the equator of date, which has left that of GCRF by over 0.1°.
    const ofDate = transpose(toGcrf('TOD', instant));
    const conic = conicThrough({ position: transform(ofDate, position), velocity: transform(ofDate, velocity) });
    const altitude = (radius: number): string => formatQuantity(Math.round((radius - EARTH_RADIUS) / KM), 'km');
    const isClosed = conic.period < Infinity;
    return [
      ['Perigee', altitude(conic.perigeeRadius)],
      ['Apogee', isClosed ? altitude(conic.apogeeRadius) : 'none: it escapes'],
      ['Inclination', `${(conic.inclination / DEGREE).toFixed(2)}°`],
      ...(isClosed ? [['Period', `${(conic.period / 60).toFixed(1)} min`] as const] : []),
    ];
  } catch (error) {
    if (error instanceof InputError) return [['Cannot be flown', error.message]];
    throw error;
  }
}

export function describeOrbit(entry: ReadOrbit): Facts {
  const when: Facts =
    entry.orbit.type === 'table'
      ? tableFacts(entry.orbit, 'States')
      : [['Epoch', `${Instant.parse(entry.epoch).toText()} UTC`]];
  return [...when, ...conicFacts(entry)];
}

export function describeAttitude({ history }: AttitudeEntry): Facts {
  return tableFacts(history, 'Attitudes');
}
