import { InputError, type Problem } from '../input/InputError.ts';
import { placeProblems } from '../input/placeProblems.ts';
import { buildPropagator } from '../orbit/buildPropagator.ts';
import type { OrbitSettings } from '../orbit/orbitSchema.ts';
import type { Instant } from '../time/Instant.ts';
import type { EnvironmentSettings } from './environmentSchema.ts';
import { IGRF_FIRST_YEAR, IGRF_LAST_YEAR } from './GeomagneticField.ts';
import { Orbit } from './Orbit.ts';

const LAST_YEAR = 2100;

const inOrbit = (problem: Problem): Problem => ({ ...problem, path: ['orbit', ...(problem.path ?? [])] });

function checkDate(start: Instant): Problem[] {
  const year = start.decimalYear();
  const path = ['start'];
  if (year < IGRF_FIRST_YEAR || year >= LAST_YEAR + 1) {
    throw new InputError({ path, message: `must be in the years ${IGRF_FIRST_YEAR} to ${LAST_YEAR}` });
  }
  const message = `IGRF-14 ends in ${IGRF_LAST_YEAR}, so the magnetic field at this date is extrapolated`;
  return year > IGRF_LAST_YEAR ? [{ path, message }] : [];
}

/** Returns the warnings, or throws what is wrong, with paths from the scenario's root. It tabulates nothing. */
export function checkOrbit(orbit: OrbitSettings, start: Instant, duration: number): Problem[] {
  const dateWarnings = checkDate(start);
  const { warnings } = placeProblems(inOrbit, () => buildPropagator(orbit, start, duration));
  return [...dateWarnings, ...warnings.map(inOrbit)];
}

export function buildOrbit(
  orbit: OrbitSettings,
  environment: EnvironmentSettings,
  start: Instant,
  duration: number,
): Orbit {
  checkDate(start);
  return placeProblems(
    inOrbit,
    () => new Orbit(buildPropagator(orbit, start, duration).propagator, environment, start, duration),
  );
}
