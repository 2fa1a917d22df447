import { isDeepStrictEqual } from 'node:util';
import { outcomeOf } from '../../src-core/campaign/MemberPilot.ts';
import { memberScenario } from '../../src-core/campaign/memberScenario.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { toStoredJson } from '../storage/storedJson.ts';
import type { JobRunner } from '../jobs/JobRunner.ts';
import type { CodeFiles } from '../jobs/loadFlightCode.ts';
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
  /** The user's own controller or estimator, which must be what the campaign was flown with. */
  readonly code?: { readonly files: CodeFiles; readonly label: string };
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { label: string; fraction: number }) => void;
}

/** Flies runs of a stored campaign again, and stores each as a simulation. One that is stored already is not flown twice. */
export async function* replayMembers(
  project: ProjectFile,
  runner: JobRunner,
  campaignId: number,
  members: readonly number[],
  { code, signal, onProgress }: ReplayOptions = {},
): AsyncGenerator<Replay> {
  const store = new CampaignStore(project, campaignId);
  const { name, scenarioId, flownPlan } = project.runInfo(campaignId);
  const outcomes = new Map(store.outcomes().map((outcome) => [outcome.member, outcome]));
  const chosen = [...new Set(members)].map((member) => {
    const outcome = outcomes.get(member);
    if (!outcome) throw new InputError(`${name} has no result for run ${member}; runs are numbered from 0`);
    return outcome;
  });
  const { brief, ownCode } = store.campaign();
  if (code?.label !== ownCode) {
    const remedy = ownCode ? 'Replay it from the command line, with the same files' : 'Replay it without any';
    throw new InputError(`${name} was flown with ${ownCode ?? 'no code of your own'}. ${remedy}`);
  }

  for (const [index, { member, values, figures, failure }] of chosen.entries()) {
    const document = JSON.parse(toStoredJson(memberScenario(brief, values))) as JsonObject;
    const replayOf = { campaignId, member };
    let run = project.runs().find((each) => isDeepStrictEqual(each.replayOf, replayOf));
    if (!run) {
      const report = ({ fraction }: { fraction: number }): void =>
        onProgress?.({ label: `Replaying run ${member}`, fraction: (index + fraction) / chosen.length });
      const result = await runner
        .run({ kind: 'simulation', document, plan: brief.plan, code: code?.files }, { signal, onProgress: report })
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
