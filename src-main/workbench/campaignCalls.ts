import type { CampaignResults, SignalQuery } from '../../src-core/api/campaignCalls.ts';
import { densityImage, type Ensemble } from '../../src-core/campaign/Ensemble.ts';
import { prepareCampaign } from '../../src-core/campaign/prepareCampaign.ts';
import { spreadOfSignal } from '../../src-core/campaign/SignalSpread.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { CampaignStore } from '../campaign/CampaignStore.ts';
import type { Placement } from '../campaign/openExecutor.ts';
import { describeQueue } from '../campaign/describeQueue.ts';
import { replayMembers } from '../campaign/replayMembers.ts';
import { runCampaign, type CampaignProgress, type Ledger } from '../campaign/runCampaign.ts';
import { storedPlan } from '../storage/planFlownBy.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

const REPORT_MS = 100;
/** Each announcement carries the whole project's list of runs. */
const ANNOUNCE_MS = 1000;

export function campaignCalls({ session, jobs, runner }: WorkbenchContext): Pick<Handlers, keyof CampaignResults> {
  const running = new Set<number>();
  /** The last one read: changing a plot's range or style needs it again. */
  let cached: { key: string; ensemble: Ensemble } | undefined;

  function ensembleFor({ runId, signal, component, members }: SignalQuery): Ensemble {
    const { createdAt, summary } = session.project.runInfo(runId);
    const key = JSON.stringify([session.project.path, runId, createdAt, summary, signal, component, members]);
    if (cached?.key !== key) {
      cached = undefined;
      cached = { key, ensemble: new CampaignStore(session.project, runId).ensemble(signal, component, members) };
    }
    return cached.ensemble;
  }

  function fly(store: CampaignStore, placement: Placement): number {
    const { runId } = store;
    const { scenarioId, name } = session.project.runInfo(runId);
    if (running.has(runId)) throw new InputError(`${name} is already running`);
    const campaign = store.campaignToResume();
    const jobId = jobs.start({ kind: 'campaign', scenarioId, runId }, async ({ signal, report, stored, notify }) => {
      let [reportedAt, announcedAt] = [-Infinity, -Infinity];
      const ledger: Ledger = {
        outcomes: () => store.outcomes(),
        add(...results) {
          store.add(...results);
          if (performance.now() - announcedAt < ANNOUNCE_MS) return;
          announcedAt = performance.now();
          stored(runId);
        },
      };
      const onProgress = (progress: CampaignProgress): void => {
        if (performance.now() - reportedAt < REPORT_MS) return;
        reportedAt = performance.now();
        report(progress);
      };
      try {
        await runCampaign(campaign, ledger, { ...placement, signal, onProgress, onNotice: notify });
      } finally {
        running.delete(runId);
        stored(runId);
      }
    });
    running.add(runId);
    return jobId;
  }

  return {
    startCampaign({ scenarioId, planId, ...placement }) {
      if (placement.queue !== undefined) describeQueue(placement.queue);
      const { document } = session.project.scenario(scenarioId);
      const { plan, flownPlan } = planId === undefined ? {} : storedPlan(session.project, planId);
      const campaign = prepareCampaign(parseScenario(document).scenario, { plan });
      const store = CampaignStore.create(session.project, scenarioId, document, campaign, flownPlan);
      session.announce();
      return { jobId: fly(store, placement), runId: store.runId };
    },
    resumeCampaign: ({ runId, ...placement }) => ({ jobId: fly(new CampaignStore(session.project, runId), placement) }),
    replayMembers({ runId, members }) {
      const { scenarioId, productVersion } = session.project.runInfo(runId);
      const jobId = jobs.start({ kind: 'simulation', scenarioId }, async ({ signal, report, stored, notify }) => {
        for await (const replay of replayMembers(session.project, runner, runId, members, {
          signal,
          onProgress: report,
        })) {
          stored(replay.runId);
          if (!replay.same)
            notify(`Run ${replay.member} now gives other figures than under Slewbench ${productVersion}`);
        }
      });
      return { jobId };
    },
    getCampaignMembers({ runId }) {
      const store = new CampaignStore(session.project, runId);
      return { table: store.members(), retention: store.retention() };
    },
    getCampaignSpread: (query) => spreadOfSignal(ensembleFor(query)),
    getCampaignDensity: ({ grid, ...query }) => densityImage(ensembleFor(query), grid),
  };
}
