import type { Mission } from '../guidance/Mission.ts';
import { describeMotion, orbitSignals } from '../history/describeMotion.ts';
import type { History } from '../history/History.ts';
import { measureFigures } from '../history/measureFigures.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { withValueAt, type JsonObject } from '../input/json.ts';
import { countOf } from '../math/countOf.ts';
import { IDENTITY, quaternionAt, rotationAngle, toMrp } from '../math/quaternion.ts';
import { buildMission } from '../scenario/buildMission.ts';
import { parseScenario } from '../scenario/checkScenario.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import { Instant } from '../time/Instant.ts';
import type { TelemetryFile } from './Channel.ts';
import { completeSignals } from './completeSignals.ts';
import { driveOf } from './Drive.ts';
import { judgeTelemetry } from './judgeTelemetry.ts';
import { mergeTelemetry, type TelemetryRecord } from './mergeTelemetry.ts';
import { replay } from './replay.ts';
import { rowsWhere } from './rowsWhere.ts';
import { scenarioAround } from './scenarioAround.ts';
import type { Telemetry } from './Telemetry.ts';

export interface TelemetryImport {
  /** As given, unless its start was moved to the telemetry's. */
  readonly scenario: JsonObject;
  readonly result: Telemetry;
  readonly leftOut: readonly string[];
}

/** Whether any of the record falls in the scenario's time. */
export function overlapsScenario({ start, t }: TelemetryRecord, scenarioStart: Instant, duration: number): boolean {
  const shift = start.secondsSince(scenarioStart);
  return t.filter((time) => time + shift >= 0 && time + shift <= duration).length > 1;
}

/** The scenario over the record's time. Goals that would begin after its end are dropped. */
export function scenarioOfRecord(document: JsonObject, { start, t }: TelemetryRecord): JsonObject {
  const duration = t[t.length - 1];
  const { scenario } = parseScenario(document);
  const goals =
    Array.isArray(document.goals) &&
    document.goals.filter((_, i) => {
      const { from_s, require } = scenario.goals[i];
      return from_s + (require?.after_s ?? 0) < duration;
    });
  return withValueAt(
    { ...scenarioAround(document, start, duration), ...(goals && { goals }) },
    ['activities'],
    undefined,
  );
}

function errorSignals(
  mission: Mission,
  { t, signals }: History,
  errorQuaternion: Float64Array | undefined,
): History['signals'] {
  const { attitude, rate } = signals;
  if (errorQuaternion) {
    const quaternions = Array.from(t, (_, row) => quaternionAt(errorQuaternion, 4 * row));
    return {
      error: Float64Array.from(quaternions, (q) => rotationAngle(IDENTITY, q)),
      errorMrp: Float64Array.from(quaternions.flatMap(toMrp)),
    };
  }
  if (!attitude || !rate) return {};
  const size = mission.initialState.length;
  const states = new Float64Array(size * t.length);
  t.forEach((_, row) => {
    states.set(quaternionAt(attitude, 4 * row), size * row);
    states.set(rate.subarray(3 * row, 3 * row + 3), size * row + RATE_OFFSET);
  });
  const commands = new Float64Array(new ActuatorLayout(mission.spacecraft).count * t.length);
  const { error, errorMrp, rateError } = describeMotion(mission, t, states, commands).signals;
  return { error, errorMrp, rateError };
}

/** Makes a run of telemetry files. Telemetry from outside the scenario's dates moves the start of the run's copy of it. */
export function buildTelemetry(
  document: JsonObject,
  files: readonly TelemetryFile[],
  { moveStart = false } = {},
): TelemetryImport {
  const warnings: Problem[] = [];
  const leftOut: string[] = [];
  const merged = mergeTelemetry(files, warnings);
  const given = parseScenario(document).scenario;
  const isMoved = moveStart || !overlapsScenario(merged, Instant.parse(given.start), given.duration_s);
  if (isMoved && !moveStart) {
    const message = `the telemetry is from outside the scenario's time, so in this run the scenario and its goals start at ${merged.start.toIso()}`;
    warnings.push({ message });
  }
  const used = isMoved ? scenarioOfRecord(document, merged) : document;
  const { scenario } = parseScenario(used);
  const mission = buildMission(scenario);
  const { spacecraft, orbit } = mission;

  const keep = (rows: TelemetryRecord, why: string, keeps: (row: number) => boolean): TelemetryRecord => {
    const kept = rowsWhere(rows, (_, row) => keeps(row));
    if (kept.t.length < rows.t.length) leftOut.push(`${countOf(rows.t.length - kept.t.length, 'row')} ${why}`);
    if (kept.t.length < 2) throw new InputError(`the telemetry has no two rows but those ${why}`);
    return kept;
  };
  const shift = merged.start.secondsSince(orbit.start);
  const timed = { ...merged, t: merged.t.map((time) => Math.round((time + shift) * 1e6) / 1e6) };
  const within = keep(
    timed,
    "outside the scenario's time",
    (row) => timed.t[row] >= 0 && timed.t[row] <= mission.duration,
  );
  const record = keep(within, 'with no attitude', (row) => !Number.isNaN(within.signals.attitude?.[4 * row]));

  const { t } = record;
  const { signals } = completeSignals(record, spacecraft, mission.initialState.subarray(WHEEL_OFFSET), warnings);
  const errorQuaternion = signals.attitude ? undefined : record.signals.errorQuaternion;
  const drive = driveOf({ t, signals }, spacecraft, { orbit, disturbances: scenario.simulation.disturbances });
  const replayed = replay(drive, spacecraft, t.length);
  if (replayed.error === null)
    warnings.push({
      message: 'it cannot be replayed, which needs the speeds or the commands of the wheels at the times of the rates',
    });
  const history: History = {
    t,
    signals: {
      ...signals,
      ...errorSignals(mission, { t, signals }, errorQuaternion),
      ...orbitSignals(orbit, t),
      ...(replayed.error !== null && { predictedRate: replayed.rates }),
    },
  };

  const { rate, wheelMomentum, error } = history.signals;
  const whole = rowsWhere(
    history,
    (_, row) => Number.isFinite(rate?.[3 * row]) && !Number.isNaN(wheelMomentum?.[row * spacecraft.wheels.length]),
  );
  if (whole.t.length < 2)
    throw new InputError('the rates and the wheel speeds have no two times in common; are the files of one record?');
  const figures = measureFigures(whole, spacecraft, mission.tolerance);
  const assessment = judgeTelemetry(mission, scenario.planner.constraints, history, errorQuaternion);
  const isUnscheduled = Boolean(given.activities?.length);
  if (isUnscheduled)
    warnings.push({
      message: 'the activities are not judged, since they have no schedule; plan the scenario, and import again',
    });
  const summary = {
    ...figures,
    effort: figures.effort || 0,
    peakMomentumShare: wheelMomentum ? figures.peakMomentumShare : null,
    onTarget: (error?.at(-1) ?? NaN) < mission.tolerance,
    assessment: isUnscheduled ? { ...assessment, passed: false, complete: false } : assessment,
    replayError: replayed.error,
  };
  return { scenario: used, result: { summary, history, sources: files.map(({ name }) => name), warnings }, leftOut };
}
