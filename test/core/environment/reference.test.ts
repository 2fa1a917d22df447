import { describe, expect, it } from 'vitest';
import { buildOrbit } from '../../../src-core/environment/buildOrbit.ts';
import { environmentSchema } from '../../../src-core/environment/environmentSchema.ts';
import { geodeticToEarthFixed } from '../../../src-core/environment/geodetic.ts';
import { GeomagneticField } from '../../../src-core/environment/GeomagneticField.ts';
import { illumination } from '../../../src-core/environment/illumination.ts';
import { moonPosition, sunPosition } from '../../../src-core/environment/sunAndMoon.ts';
import { transform, type Mat3 } from '../../../src-core/math/mat3.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, norm, scale, subtract, vec3At, type Vec3 } from '../../../src-core/math/vec3.ts';
import { toGcrf } from '../../../src-core/orbit/frames.ts';
import { orbitSchema } from '../../../src-core/orbit/orbitSchema.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import reference from '../../fixtures/reference/environment.json' with { type: 'json' };

const metres = (km: number[]) => scale(vec3At(km), 1000);
const distance = (a: Vec3, b: Vec3) => norm(subtract(a, b));
const arcseconds = (ours: Mat3, theirs: number[][]) =>
  (Math.max(...ours.map((row, i) => distance(row, vec3At(theirs[i])))) / DEGREE) * 3600;

describe('against ERFA, ppigrf, python-sgp4 and SciPy', () => {
  it.each(reference.time.cases)('time scales at $utc', (known) => {
    const instant = Instant.parse(known.utc);
    for (const name of ['TAI', 'TT', 'GPS', 'TCG', 'TDB', 'TCB'] as const) {
      const text = known[name.toLowerCase() as Lowercase<typeof name>];
      const allowed = name.endsWith('B') ? reference.time.tolerance_tdb_tcb_s : reference.time.tolerance_s;
      const written = Instant.parse(instant.format(name), 'TAI').secondsSince(Instant.parse(text, 'TAI'));
      expect(Math.abs(written), `${name} written`).toBeLessThan(allowed);
      expect(Math.abs(Instant.parse(text, name).secondsSince(instant)), `${name} read`).toBeLessThan(allowed);
    }
    expect(instant.julianCenturies()).toBeCloseTo(known.tt_centuries, 13);
    expect(instant.toIso()).toBe(known.utc);
  });

  it.each(reference.frames.cases)('frames at $utc', (known) => {
    const { site, tolerance_arcsec } = reference.frames;
    const instant = Instant.parse(known.utc);
    const earthFixed = toGcrf('ITRF', instant);
    expect(arcseconds(earthFixed, known.earth_fixed_to_gcrf)).toBeLessThan(tolerance_arcsec / 5);
    expect(arcseconds(toGcrf('TEME', instant), known.teme_to_gcrf)).toBeLessThan(tolerance_arcsec / 5);
    const place = geodeticToEarthFixed({
      latitude: site.latitude_deg * DEGREE,
      longitude: site.longitude_deg * DEGREE,
      altitude: site.altitude_m,
    });
    expect(distance(transform(earthFixed, place), metres(known.site_gcrf_km))).toBeLessThan(6);
  });

  it.each(reference.sun_and_moon.cases)('Sun and Moon at $utc', (known) => {
    const instant = Instant.parse(known.utc);
    for (const [ours, theirs] of [
      [sunPosition(instant), metres(known.sun_km)],
      [moonPosition(instant), metres(known.moon_km)],
    ]) {
      expect(angleBetween(ours, theirs) / DEGREE).toBeLessThan(reference.sun_and_moon.tolerance_deg);
      expect(Math.abs(norm(ours) / norm(theirs) - 1)).toBeLessThan(reference.sun_and_moon.tolerance_of_distance);
    }
  });

  it.each(reference.field.cases)('field at $utc, $position_km', (known) => {
    const year = Instant.parse(known.utc).decimalYear();
    const nanotesla = (degree: number) => scale(new GeomagneticField(year, degree).at(metres(known.position_km)), 1e9);
    expect(distance(nanotesla(13), vec3At(known.igrf_nT))).toBeLessThan(reference.field.tolerance_nT);
    expect(distance(nanotesla(1), vec3At(known.dipole_nT))).toBeLessThan(reference.field.tolerance_nT);
  });

  it.each(reference.shadow.cases)('illumination $illumination at $position_km', (known) => {
    const ours = illumination(metres(known.position_km), metres(reference.shadow.sun_km));
    expect(Math.abs(ours - known.illumination)).toBeLessThan(reference.shadow.tolerance);
  });

  it.each(reference.orbits)('orbit %#: $orbit.type', (known) => {
    const settings = orbitSchema.parse(known.orbit);
    const orbit = buildOrbit(settings, environmentSchema.parse({}), Instant.parse(known.start), known.t_s.at(-1)! + 77);
    const state = new Float64Array(6);
    known.t_s.forEach((t, i) => {
      orbit.position(t, state);
      orbit.velocity(t, state, 3);
      expect(distance(vec3At(state), metres(known.position_km[i]))).toBeLessThan(known.tolerance_km * 1000);
      expect(distance(vec3At(state, 3), metres(known.velocity_km_s[i]))).toBeLessThan(known.tolerance_km * 2);
    });
  });
});
