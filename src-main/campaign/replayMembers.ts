import { isDeepStrictEqual } from 'node:util';
import { outcomeOf } from '../../src-core/campaign/MemberPilot.ts';
import { memberScenario } from '../../src-core/campaign/memberScenario.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { toStoredJson } from '../storage/storedJson.ts';
import type { JobRunner } from '../jobs/JobRunner.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';
import { CampaignStore } from './CampaignStore.ts';

export interface Replay {
  readonly member: number;
  /** The simulation that holds it in full. */
  readonly runId: number;
  /** Whether every figure equals the campaign's, bit for bit. */
  readonly same: boolean;
}

interface ReplayOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { label: string; fraction: number }) => void;
}

/** Flies runs of a stored campaign again, and stores each as a simulation. One that is stored already is not flown twice. */
export async function* replayMembers(
  project: ProjectFile,
  runner: JobRunner,
  campaignId: number,
  members: readonly number[],
  { signal, onProgress }: ReplayOptions = {},
): AsyncGenerator<Replay> {
  const store = new CampaignStore(project, campaignId);
  const { name, scenarioId, flownPlan } = project.runInfo(campaignId);
  const outcomes = new Map(store.outcomes().map((outcome) => [outcome.member, outcome]));
  const chosen = [...new Set(members)].map((member) => {
    const outcome = outcomes.get(member);
    if (!outcome) throw new InputError(`${name} has no result for run ${member}; runs are numbered from 0`);
    return outcome;
  });
  const { brief } = store.campaign();

  for (const [index, { member, values, figures, failure }] of chosen.entries()) {
    const document = JSON.parse(toStoredJson(memberScenario(brief, values))) as JsonObject;
    const replayOf = { campaignId, member };
    let run = project.runs().find((each) => isDeepStrictEqual(each.replayOf, replayOf));
    if (!run) {
      const report = ({ fraction }: { fraction: number }): void =>
        onProgress?.({ label: `Replaying run ${member}`, fraction: (index + fraction) / chosen.length });
      const result = await runner
        .run({ kind: 'simulation', document, plan: brief.plan }, { signal, onProgress: report })
        .catch((error) => {
          if (!(error instanceof InputError) || signal?.aborted) throw error;
          throw new InputError(`Run ${member} cannot be flown: ${error.message}`);
        });
      if (signal?.aborted) return;
      run = project.runInfo(
        await project.addRunInSteps({ ...result, scenarioId, name: `${name}, run ${member}`, flownPlan, replayOf }),
      );
    }
    const same = run.kind === 'simulation' && isDeepStrictEqual(outcomeOf(run.summary), { figures, failure });
    yield { member, runId: run.id, same };
  }
}
