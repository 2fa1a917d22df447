import { scale, vec3At } from '../../math/vec3.ts';
import { KM } from '../../orbit/constants.ts';
import { stateToGcrf } from '../../orbit/frames.ts';
import { initialState } from '../../orbit/initialState.ts';
import type { OsculatingOrbitSettings } from '../../orbit/orbitSchema.ts';
import { stateInRow } from '../../orbit/TablePropagator.ts';
import type { Instant } from '../../time/Instant.ts';
import { checkOrderOfTimes } from '../collectSegments.ts';
import { orbitEntry, type OrbitEntry } from '../FlightData.ts';
import { atLine } from '../refuseAt.ts';
import { tableOrbit } from '../tableEntries.ts';
import type { Keywords } from './Keywords.ts';
import type { Section } from './Message.ts';
import {
  checkAll,
  frameOf,
  identityOf,
  numbersOf,
  OBJECT,
  requireEarth,
  scaleOf,
  sharedScale,
  SINGLE_EPOCH,
  SPAN,
  STATE,
  stretchOf,
  words,
} from './metadata.ts';

const OPM_KEYWORDS = [
  ...SINGLE_EPOCH,
  ...STATE,
  ...words('TRUE_ANOMALY MAN_EPOCH_IGNITION MAN_DURATION MAN_DELTA_MASS MAN_REF_FRAME MAN_DV_1 MAN_DV_2 MAN_DV_3'),
];
const OEM_KEYWORDS = [...OBJECT, ...SPAN, ...words('REF_FRAME REF_FRAME_EPOCH INTERPOLATION')];

/** Turns six numbers in km and km/s from the section's frame into GCRF, after refusing what is not supported. */
function converterFor(keywords: Keywords): (values: readonly number[], time: Instant) => number[] {
  checkAll(
    () => frameOf(keywords),
    () => scaleOf(keywords),
    () => requireEarth(keywords),
  );
  const frame = frameOf(keywords);
  const axesDate = keywords.optionalTime('REF_FRAME_EPOCH', scaleOf(keywords));
  return (values, time) => {
    if (frame === 'GCRF') return [...values];
    const { position, velocity } = stateToGcrf(frame, time, stateInRow([0, ...values]), axesDate);
    return [...scale(position, 1 / KM), ...scale(velocity, 1 / KM)];
  };
}

export function readOpm(keywords: Keywords): OrbitEntry {
  return orbitEntry(identityOf(keywords), () => {
    keywords.allowOnly(OPM_KEYWORDS);
    const given = STATE.map((keyword) => keywords.number(keyword));
    const toGcrf = converterFor(keywords);
    const time = keywords.time('EPOCH', scaleOf(keywords));
    const values = toGcrf(given, time);
    const orbit: OsculatingOrbitSettings = {
      type: 'state',
      position_km: [...vec3At(values, 0)],
      velocity_km_s: [...vec3At(values, 3)],
      propagator: 'j2',
      epoch: time.toIso(),
    };
    atLine(keywords.require('X').line, 'the state', () => initialState(orbit));
    const manoeuvre = keywords.find('MAN_EPOCH_IGNITION');
    const message = 'the manoeuvres are not flown; for a time after one, import an OEM';
    return { orbit, epoch: time.toIso(), warnings: manoeuvre ? [{ line: manoeuvre.line, message }] : [] };
  });
}

/** An entry for each object that the segments are of. */
export function readOem(sections: readonly Section[]): OrbitEntry[] {
  for (const { keywords } of sections) keywords.allowOnly(OEM_KEYWORDS);
  const timeScale = sharedScale(sections);
  const byObject = new Map<string, Section[]>();
  for (const section of sections) {
    const { name, designator } = identityOf(section.keywords);
    const key = `${name}\n${designator}`.toUpperCase();
    if (!byObject.get(key)?.push(section)) byObject.set(key, [section]);
  }
  return [...byObject.values()].map((own) => {
    const identity = identityOf(own[0].keywords);
    return orbitEntry(identity, () => {
      // Slips in the rows are named before a centre or a frame that cannot be used.
      const given = own.map((section) => stretchOf(section, timeScale, [6, 9], (row) => numbersOf(row, STATE)));
      for (const { samples } of given) checkOrderOfTimes(samples);
      const converted = given.map((stretch, i) => {
        const toGcrf = converterFor(own[i].keywords);
        return {
          ...stretch,
          samples: stretch.samples.map((sample) => ({ ...sample, values: toGcrf(sample.values, sample.time) })),
        };
      });
      return tableOrbit(identity.name, converted);
    });
  });
}
