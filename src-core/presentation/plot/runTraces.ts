import type { Mission } from '../../guidance/Mission.ts';
import { SIGNALS } from '../../history/signals.ts';
import type { JsonObject } from '../../input/json.ts';
import type { Subject } from '../../requirements/limits/Limit.ts';
import type { HistoryRun, RunInfo } from '../../run/Run.ts';
import { buildMission } from '../../scenario/buildMission.ts';
import { checkScenario } from '../../scenario/checkScenario.ts';
import type { Scenario } from '../../scenario/scenarioSchema.ts';
import { withSchedule, type Scheduled } from '../../schedule/Schedule.ts';
import { buildSensors } from '../../sensors/sensorTypes.ts';
import type { Bounds } from './Bounds.ts';
import { boundsOf } from './boundsOf.ts';
import type { Trace } from './Trace.ts';

interface Built {
  readonly scenario: Scenario;
  readonly mission: Mission;
}

/** A day's mission takes a while to build, and the plots, the globe and the report all ask for it. */
const built = new WeakMap<object, Built | undefined>();

/**
 * A run's scenario as it was flown, with its schedule's goals if it has one. Undefined if the scenario is not valid, as
 * one from another version's project may not be.
 */
export function missionOf(document: JsonObject, { schedule }: Scheduled = {}): Built | undefined {
  const key = schedule ?? document;
  if (!built.has(key)) {
    const { scenario } = checkScenario(withSchedule(document, { schedule }));
    built.set(key, scenario && { scenario, mission: buildMission(scenario) });
  }
  return built.get(key);
}

/** Only some kinds of run can have a schedule. */
export const scheduledOf = ({ summary }: Pick<RunInfo, 'summary'>): Scheduled => summary as Scheduled;

export function boundsOfScenario(document: JsonObject, subject: Subject, scheduled?: Scheduled): Bounds | undefined {
  const { scenario, mission } = missionOf(document, scheduled) ?? {};
  return scenario && mission && boundsOf(mission, scenario.planner.constraints, subject);
}

function sensorNamesOf(run: HistoryRun): string[] | undefined {
  const { scenario, mission } = missionOf(run.scenario, scheduledOf(run)) ?? {};
  return scenario && mission && buildSensors(scenario.spacecraft.sensors, mission.spacecraft).map(({ label }) => label);
}

export function traceOfRun(run: HistoryRun & Pick<Trace, 'storedRows'>, colour: string): Trace {
  const planned = run.kind === 'simulation' ? run.result.planned : undefined;
  // An estimate is not judged against the scenario's goals and limits.
  const bounds =
    run.kind === 'estimate'
      ? undefined
      : boundsOfScenario(run.scenario, run.kind === 'plan' ? 'plan' : planned ? 'tracked' : 'flight', scheduledOf(run));
  return {
    label: run.name,
    colour,
    history: run.result.history,
    storedRows: run.storedRows,
    isSparse: run.kind === 'telemetry',
    leadingGroup: run.kind === 'estimate' ? SIGNALS.attitudeSigma.group : undefined,
    sensorNames: sensorNamesOf(run),
    planned,
    bounds,
  };
}
