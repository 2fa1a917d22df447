import { percentileBands } from '../../src-core/campaign/Ensemble.ts';
import type { CampaignResults } from '../../src-core/presentation/report/campaignPlots.ts';
import { campaignReport } from '../../src-core/presentation/report/campaignReport.ts';
import { comparisonReport } from '../../src-core/presentation/report/comparisonReport.ts';
import { runReport } from '../../src-core/presentation/report/runReport.ts';
import type { SignalId } from '../../src-core/history/signals.ts';
import type { CampaignRunInfo, Run } from '../../src-core/run/Run.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { CampaignStore } from '../campaign/CampaignStore.ts';
import { VERSION } from '../installation.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';

/** Their size is always one. */
const UNIT_VECTORS: readonly SignalId[] = ['attitude', 'estimatedAttitude', 'sun', 'estimatedSun'];

function resultsOf(project: ProjectFile, run: CampaignRunInfo): CampaignResults {
  const store = new CampaignStore(project, run.id);
  const { times, signals } = store.retention();
  const spreads = signals
    .filter(({ id }) => !UNIT_VECTORS.includes(id))
    .map(({ id }) => ({ id, times, bands: percentileBands(store.ensemble(id, 'size')) }));
  return { run, members: store.members(), signals: spreads.filter(({ bands }) => bands.median.some(Number.isFinite)) };
}

/** The report that suits these runs, which are all campaigns or none. */
export function reportOfRuns(project: ProjectFile, runs: readonly Run[]): string {
  const imprint = { version: VERSION, created: new Date() };
  const campaigns = runs.filter((run) => run.kind === 'campaign');
  if (campaigns.length > 0)
    return campaignReport(
      campaigns.map((run) => resultsOf(project, run)),
      imprint,
    );
  const single = runs.filter(hasHistory);
  return single.length === 1 ? runReport(single[0], imprint) : comparisonReport(single, imprint);
}
