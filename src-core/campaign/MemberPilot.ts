import { z } from 'zod';
import type { Orbit } from '../environment/Orbit.ts';
import type { Host } from '../history/Host.ts';
import { InputError } from '../input/InputError.ts';
import type { JsonObject } from '../input/json.ts';
import { parseFields } from '../input/parseFields.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { buildMission, orbitOf } from '../scenario/buildMission.ts';
import { checkScenario, parseScenario } from '../scenario/checkScenario.ts';
import { scenarioSchema, type Scenario } from '../scenario/scenarioSchema.ts';
import { simulateScenario, type SimulateScenarioOptions } from '../scenario/simulateScenario.ts';
import type { FlightSummary } from '../simulation/Flight.ts';
import type { CampaignBrief } from './CampaignBrief.ts';
import { finalAim } from './finalAim.ts';
import type { MemberOrder, MemberOutcome, MemberResult } from './Member.ts';
import { memberScenario } from './memberScenario.ts';
import { failedVerdict, packVerdict } from './MemberVerdict.ts';
import { OUTCOME_IDS } from './outcomes.ts';
import { retain } from './retention.ts';

const MOVES_ORBIT = /^(orbit|start|duration_s|environment)/;

/** Sections whose faults beyond the schema's are found when the run is built, with no check beforehand. */
const SELF_CHECKING = ['spacecraft', 'initial', 'goals', 'simulation'];

/** The whole check would cost a quick run a third of its time, so where it can, this parses only what was drawn. */
function checkerFor({ columns }: CampaignBrief): (document: JsonObject) => Scenario {
  const drawn = new Set(columns.flatMap(({ path, truthOnly }) => (truthOnly ? [] : path.split(/[.[]/, 1))));
  if ([...drawn].some((name) => !SELF_CHECKING.includes(name))) return (document) => parseScenario(document).scenario;
  const sections = z.object(
    Object.fromEntries(Object.entries(scenarioSchema.shape).filter(([name]) => drawn.has(name))),
  );
  return (document) => ({ ...document, ...parseFields(sections, document) }) as Scenario;
}

/** A flight's summary as a campaign keeps it. */
export function outcomeOf(summary: FlightSummary): Pick<MemberOutcome, 'figures' | 'failure'> {
  const { failure } = summary;
  return {
    figures: OUTCOME_IDS.map((id) => (failure ? NaN : (summary[id] ?? NaN))),
    failure: failure && `${failure.kind} at ${formatSeconds(failure.time)}: ${failure.reason}`,
  };
}

/** Flies the runs of one campaign, in any order, with the same results. */
export class MemberPilot {
  readonly #brief: CampaignBrief;
  readonly #host: Host<unknown>;
  readonly #highs: SimulateScenarioOptions['highs'];
  readonly #code: SimulateScenarioOptions['code'];
  readonly #sharesOrbit: boolean;
  readonly #check: (document: JsonObject) => Scenario;
  /** Those of the nominal scenario, which the user has seen before the start. */
  #knownWarnings: ReadonlySet<string> | undefined;
  #orbit: Orbit | undefined;

  /** `code` is the user's own controller or estimator. */
  constructor(
    brief: CampaignBrief,
    host: Host<unknown>,
    highs?: SimulateScenarioOptions['highs'],
    code?: SimulateScenarioOptions['code'],
  ) {
    this.#brief = brief;
    this.#host = host;
    this.#highs = highs;
    this.#code = code;
    this.#sharesOrbit = !brief.columns.some(({ path }) => MOVES_ORBIT.test(path));
    this.#check = checkerFor(brief);
  }

  /** Values that make no valid scenario are a failed run, like one that diverges. */
  fly({ member, values }: MemberOrder): MemberResult {
    const { signals, times, criteria, plan } = this.#brief;
    try {
      const scenario = this.#check(memberScenario(this.#brief, values));
      const orbit = this.#sharesOrbit ? (this.#orbit ??= orbitOf(scenario)) : orbitOf(scenario);
      const { summary, history, warnings } = simulateScenario(scenario, this.#host, {
        signals: [...signals, 'attitude'],
        orbit,
        plan,
        highs: this.#highs,
        code: this.#code,
      });
      const fresh = warnings.filter(({ message }) => !this.#isKnown(message));
      const verdict =
        summary.failure || !summary.assessment
          ? failedVerdict(criteria.length)
          : packVerdict(criteria, summary.assessment, finalAim(buildMission(scenario, orbit).goals, history));
      return {
        member,
        values,
        ...outcomeOf(summary),
        verdict,
        signals: retain(history, signals, times),
        warnings: fresh,
      };
    } catch (error) {
      // One run's bug must not cost the thousands of others; its replay shows the trace.
      const failure = error instanceof InputError ? error.message : `a fault in Slewbench: ${String(error)}`;
      const [figures, verdict] = [OUTCOME_IDS.map(() => NaN), failedVerdict(criteria.length)];
      return { member, values, figures, failure, verdict, signals: {}, warnings: [] };
    }
  }

  #isKnown(warning: string): boolean {
    this.#knownWarnings ??= new Set(checkScenario(this.#brief.scenario).warnings.map(({ message }) => message));
    return this.#knownWarnings.has(warning);
  }
}
