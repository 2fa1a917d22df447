import type { Orbit } from '../environment/Orbit.ts';
import type { Host } from '../history/Host.ts';
import { InputError } from '../input/InputError.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { orbitOf } from '../scenario/buildMission.ts';
import { parseScenario } from '../scenario/checkScenario.ts';
import { simulateScenario, type SimulateScenarioOptions } from '../scenario/simulateScenario.ts';
import type { FlightSummary } from '../simulation/Flight.ts';
import type { CampaignBrief } from './CampaignBrief.ts';
import type { MemberOrder, MemberOutcome, MemberResult } from './Member.ts';
import { memberScenario } from './memberScenario.ts';
import { OUTCOME_IDS } from './outcomes.ts';
import { retain } from './retention.ts';

const MOVES_ORBIT = /^(orbit|start|duration_s|environment)/;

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
  readonly #sharesOrbit: boolean;
  #orbit: Orbit | undefined;

  constructor(brief: CampaignBrief, host: Host<unknown>, highs?: SimulateScenarioOptions['highs']) {
    this.#brief = brief;
    this.#host = host;
    this.#highs = highs;
    this.#sharesOrbit = !brief.columns.some(({ path }) => MOVES_ORBIT.test(path));
  }

  /** Values that make no valid scenario are a failed run, like one that diverges. */
  fly({ member, values }: MemberOrder): MemberResult {
    const { signals, times } = this.#brief;
    try {
      const { scenario } = parseScenario(memberScenario(this.#brief, values));
      const orbit = this.#sharesOrbit ? (this.#orbit ??= orbitOf(scenario)) : undefined;
      const { summary, history, warnings } = simulateScenario(scenario, this.#host, {
        signals,
        orbit,
        highs: this.#highs,
      });
      return { member, values, ...outcomeOf(summary), signals: retain(history, signals, times), warnings };
    } catch (error) {
      // One run's bug must not cost the thousands of others; its replay shows the trace.
      const failure = error instanceof InputError ? error.message : `a fault in Slewbench: ${String(error)}`;
      return { member, values, figures: OUTCOME_IDS.map(() => NaN), failure, signals: {}, warnings: [] };
    }
  }
}
