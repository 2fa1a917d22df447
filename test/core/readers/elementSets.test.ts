import { describe, expect, it } from 'vitest';
import { checkOrbit } from '../../../src-core/environment/buildOrbit.ts';
import { chooseOrbit } from '../../../src-core/readers/chooseOrbit.ts';
import { norm, subtract, vec3At } from '../../../src-core/math/vec3.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { elements, fixture, flightData, keywords, kvn, OMM, positionKm, START, xml } from './samples.ts';

interface Expected {
  start: string;
  position_km?: number[];
  object?: string;
  catalogue_number?: number;
  warns?: string;
  refused?: string;
}

const cases: [string, Expected][] = Object.entries(JSON.parse(fixture('cases/orbits/expected.json').toString()).files);
const [FIRST, SECOND] = fixture('cases/orbits/clean.tle').toString().split('\n');
const only = (text: string) => chooseOrbit(flightData(text).orbits);
const CLEAN = positionKm(only(`${FIRST}\n${SECOND}`).orbit, START);

describe('awkward element sets, against python-sgp4', () => {
  it.each(cases.filter(([, { refused }]) => !refused))('reads %s', (name, expected) => {
    const start = Instant.parse(expected.start);
    const entry = chooseOrbit(flightData(fixture(`cases/orbits/${name}`)).orbits, expected.object);
    expect(norm(subtract(positionKm(entry.orbit, start), vec3At(expected.position_km!)))).toBeLessThan(0.005);
    expect(entry.catalogueNumber).toBe(expected.catalogue_number ?? 99017);
    const warnings = checkOrbit(entry.orbit, start, 600).map(({ message }) => message);
    if (expected.warns) expect(warnings[0]).toContain(expected.warns);
    else expect(warnings).toEqual([]);
  });

  it.each(cases.filter(([, { refused }]) => refused))('refuses %s', (name, { start, refused }) => {
    const read = () =>
      checkOrbit(chooseOrbit(flightData(fixture(`cases/orbits/${name}`)).orbits).orbit, Instant.parse(start), 600);
    expect(read).toThrow(refused!.split(',')[0].replace(';', ':'));
  });

  it('refuses a decayed orbit on every later day', () => {
    const { orbit } = only(fixture('cases/orbits/long-decayed.tle').toString());
    for (let day = 200; day < 4000; day += 37)
      expect(() => checkOrbit(orbit, START.plus(day * 86400), 600)).toThrow(/decayed/);
  });
});

describe('two-line sets as people paste them', () => {
  it.each([
    ['in a quoted e-mail', `Here it is:\n\n> ${FIRST}\n> ${SECOND}\n\nThanks`],
    ['on one line', `EXAMPLESAT-1 ${FIRST} ${SECOND}`],
    ['as strings of a program', `  "${FIRST}",\n  "${SECOND}",`],
    ['with typeset minus signs', `${FIRST.replaceAll('-', '–')}\n${SECOND}`],
    ['with tabs for spaces', `${FIRST}\n${SECOND}`.replace(/ +/g, '\t')],
    ['in lower case, with old Mac line ends', `${FIRST}\r${SECOND}\r`.toLowerCase()],
  ])('%s', (_, text) => expect(positionKm(only(text).orbit, START)).toEqual(CLEAN));

  it.each([
    [`NAME\n${FIRST}`, /line 2: .*second is missing/],
    [SECOND, /line 1: .*first is missing/],
    [`${FIRST}\n${SECOND.slice(0, 60)}`, /line 2: .*cut short/],
    [`${FIRST}\n${SECOND.replace(/ +/g, ' ').replace('97.4410', '97.4411')}`, /line 2: the columns have shifted/],
    [`${FIRST.replace(' 0  9995', ' 4  9999')}\n${SECOND}`, /SGP4-XP/],
  ])('refuses %#', (text, cause) => expect(() => flightData(text)).toThrow(cause));
});

describe('OMM', () => {
  const names = Object.keys(OMM);
  const values = Object.values(OMM);

  it.each([
    ['KVN', kvn('OMM', '2.0', keywords(OMM))],
    [
      'KVN with units, in TAI',
      kvn(
        'OMM',
        '3.0',
        keywords({ ...OMM, INCLINATION: '97.441 [deg]', TIME_SYSTEM: 'TAI', EPOCH: '2026-060T10:00:37.000288' }),
      ),
    ],
    ['XML', xml('omm', '2.0', elements(OMM), '')],
    ['JSON', JSON.stringify({ ...OMM, DECAY_DATE: null })],
    ['JSON in lower case', JSON.stringify([OMM]).toLowerCase()],
    [
      'CSV with a title and decimal commas',
      `Elements;;\n\n${names.join(';')}\n${values.join(';').replaceAll('.', ',')}\n`,
    ],
  ])('as %s gives the orbit of the two-line set', (_, text) => {
    expect(norm(subtract(positionKm(only(text).orbit, START), CLEAN))).toBeLessThan(1e-5);
  });

  it.each([
    [{ MEAN_ELEMENT_THEORY: 'DSST' }, /line 7: the theory "DSST"/],
    [{ CENTER_NAME: 'MOON' }, /line 4: the centre is "MOON"/],
    [{ REF_FRAME: 'GCRF' }, /line 6: REF_FRAME: "GCRF"/],
    [{ INCLINATION: '1.7 [rad]' }, /line 11: INCLINATION: the unit must be deg/],
    [{ ECCENTRICITY: '0012443' }, /line 10: ECCENTRICITY: 12443 is not from 0/],
    [{ MEAN_MOTION: undefined }, /MEAN_MOTION is missing/],
    [{ BSTAR: undefined, B_STAR: 1e-4 }, /line 16: .*did you mean BSTAR/],
    [{ bstar: 0 }, /line 17: BSTAR is given twice/],
  ])('refuses %j', (change, cause) =>
    expect(() => flightData(kvn('OMM', '2.0', keywords({ ...OMM, ...change })))).toThrow(cause),
  );
});

describe('choosing an object', () => {
  const { orbits } = flightData(
    JSON.stringify([
      OMM,
      { ...OMM, EPOCH: '2026-04-01T00:00:00' },
      { ...OMM, OBJECT_NAME: 'BROKEN', NORAD_CAT_ID: 7, OBJECT_ID: '2026-001A', MEAN_MOTION: 'fast' },
    ]),
  );

  it('goes by name, number or designator, and then by the nearest epoch', () => {
    for (const object of ['examplesat-1', 99017, '099017', '2026-014C']) {
      expect(chooseOrbit(orbits, object, START).epoch).toMatch(/^2026-03-01/);
    }
    expect(chooseOrbit(orbits, 99017, START.plus(20 * 86400)).epoch).toMatch(/^2026-04-01/);
  });

  it('says what there is to choose from, and why a bad object is bad', () => {
    expect(() => chooseOrbit(orbits)).toThrow(/EXAMPLESAT-1 \(99017\), BROKEN \(7\); give the name or number/);
    expect(() => chooseOrbit(orbits, 'EXAMPLESAT1')).toThrow(/did you mean "EXAMPLESAT-1"/);
    expect(() => chooseOrbit(orbits, 7)).toThrow(/MEAN_MOTION: "fast" is not a number/);
  });
});
