import { buildOrbit, checkOrbit } from '../environment/buildOrbit.ts';
import type { History } from '../history/History.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import type { JsonObject } from '../input/json.ts';
import type { Mat3 } from '../math/mat3.ts';
import { clamp, RPM } from '../math/units.ts';
import { orbitSchema } from '../orbit/orbitSchema.ts';
import { parseScenario } from '../scenario/checkScenario.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { buildSpacecraft } from '../spacecraft/buildSpacecraft.ts';
import { inertiaFault } from '../spacecraft/inertia.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import { completeSignals } from '../telemetry/completeSignals.ts';
import { driveOf, type Surroundings } from '../telemetry/Drive.ts';
import type { TelemetryRecord } from '../telemetry/mergeTelemetry.ts';
import { replay, withWheelsShifted } from '../telemetry/replay.ts';
import { ORBIT_REACH, scenarioAround } from '../telemetry/scenarioAround.ts';
import { Instant } from '../time/Instant.ts';
import { frictionEstimates, inertiaEstimates, inertiaSigmaOf, otherEstimates } from './estimates.ts';
import { fitBody, type BodyFit } from './fitBody.ts';
import { fitFriction } from './fitFriction.ts';
import type { Identification } from './Identification.ts';
import { matrixOf, nearestPhysical } from './physicalInertia.ts';

/** The orbit at the record's times, if the scenario's reaches that far. */
function surroundingsOf(
  document: JsonObject,
  scenario: Scenario,
  { start, t, signals }: TelemetryRecord,
  warnings: Problem[],
): Surroundings | undefined {
  if (!signals.attitude) return undefined;
  const duration = t[t.length - 1];
  const away = Math.abs(start.secondsSince(Instant.parse(scenario.start))) + duration;
  try {
    const orbit = orbitSchema.parse(scenarioAround(document, start, duration).orbit);
    const hasEpoch = orbit.type === 'tle' || ('epoch' in orbit && orbit.epoch !== undefined);
    if (
      (away <= ORBIT_REACH + scenario.duration_s || hasEpoch) &&
      !checkOrbit(orbit, start, duration).some(({ message }) => message.includes('days'))
    )
      return {
        orbit: buildOrbit(orbit, scenario.environment, start, duration),
        disturbances: scenario.simulation.disturbances,
      };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  warnings.push({
    message:
      "the scenario's orbit does not reach the time of the telemetry, so the field and the disturbances along it are not used",
  });
  return undefined;
}

/** The fitted elements to six digits, with the others as they were, unless no body can have that inertia. */
function fittedInertia(fit: BodyFit, { inertia: guess, wheels }: Spacecraft, warnings: Problem[]): Mat3 {
  const decimals = clamp(6 - Math.ceil(Math.log10(Math.min(guess[0][0], guess[1][1], guess[2][2]))), 0, 20);
  const rounded = (inertia: Mat3): Mat3 =>
    matrixOf((i, j) => (inertia[i][j] === guess[i][j] ? guess[i][j] : 0 + Number(inertia[i][j].toFixed(decimals))));
  const best = rounded(fit.layout.inertia(fit.values));
  if (!inertiaFault(best, wheels)) return best;
  const path = ['spacecraft', 'inertia_kg_m2'];
  const nearest = rounded(nearestPhysical(best, inertiaSigmaOf(fit)));
  if (!nearest.flat().every(Number.isFinite) || inertiaFault(nearest, wheels))
    throw new InputError({
      path,
      message:
        'no body has the inertia that fits this telemetry; check the signs, the order and the rotor inertias of the wheels',
    });
  warnings.push({
    path,
    message:
      'the best fit has one principal moment above the sum of the other two, so its least certain elements are moved until a body can have it',
  });
  return nearest;
}

/** Fits the spacecraft of a scenario to its telemetry, which may be from any date. */
export function identify(document: JsonObject, record: TelemetryRecord): Identification {
  const warnings: Problem[] = [];
  const { scenario } = parseScenario(document);
  const guess = buildSpacecraft(scenario.spacecraft);
  const initialMomenta = guess.wheels.map(
    ({ inertia }, i) => (scenario.initial.wheel_speeds_rpm?.[i] ?? 0) * RPM * inertia,
  );
  const { signals, isFromCommands } = completeSignals(record, guess, initialMomenta, warnings);
  const history: History = { t: record.t, signals };
  const surroundings = surroundingsOf(document, scenario, record, warnings);

  const first = driveOf(history, guess, surroundings);
  if (!first.hasField && signals.rodCommand?.some(Boolean))
    warnings.push({
      message: 'the rods were in use, but their torque is left out, since the field in body axes is not known',
    });
  for (const { kind, count, signal, name } of new ActuatorLayout(guess).groups) {
    if (kind !== 'wheel' && count > 0 && !signals[signal])
      warnings.push({ message: `the commands of the ${name}s were not recorded, so they are taken to have been off` });
  }
  let fit = fitBody(first, guess);
  // The gravity gradient depends on the inertia.
  if (surroundings?.disturbances.gravity_gradient)
    fit = fitBody(driveOf(history, { ...guess, inertia: fit.layout.inertia(fit.values) }, surroundings), guess);
  const model = fit.layout.model(fit.values);
  const inertia = fittedInertia(fit, guess, warnings);
  const wheels = guess.wheels.map((wheel, i) => ({ ...wheel, axis: model.wheelAxes[i] }));
  const fitted = { ...guess, inertia, wheels, residualDipole: model.residualDipole };
  const drive = driveOf(history, fitted, surroundings);

  const { wheelCommand } = record.signals;
  const frictions = wheels.map((_, i) =>
    wheelCommand && !isFromCommands ? fitFriction(drive, wheelCommand, wheels, i) : undefined,
  );
  const whyNoFriction =
    wheelCommand && !isFromCommands
      ? 'the wheel spins too little'
      : 'it needs both the commanded torque and the speed of the wheel';
  const before = replay(first, guess, record.t.length);
  const after = replay(withWheelsShifted(drive, fit.shift + model.timeOffset), fitted, record.t.length);
  if (before.error === null || after.error === null || !signals.rate)
    throw new InputError('the telemetry cannot be replayed; check its units');
  if (after.error > 1.1 * before.error)
    warnings.push({
      message:
        'the fitted model predicts the rates worse than the first one; check the signs and the order of the wheels',
    });
  return {
    inertia,
    inertiaSigma: inertiaSigmaOf(fit),
    estimates: [
      ...inertiaEstimates(fit, guess.inertia, inertia),
      ...otherEstimates(fit, guess, first.hasField),
      ...frictionEstimates(guess, frictions, whyNoFriction),
    ],
    residual: { before: before.error, after: after.error },
    rates: { t: record.t, flown: signals.rate, before: before.rates, after: after.rates },
    rows: fit.points,
    spikes: first.spikes,
    warnings,
  };
}
