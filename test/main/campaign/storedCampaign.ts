import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { CampaignStore } from '../../../src-main/campaign/CampaignStore.ts';
import { ProjectFile } from '../../../src-main/storage/ProjectFile.ts';
import { campaignOf, SLEW } from '../../core/campaign/campaignOf.ts';
import { scratchFolder } from '../scratchFolder.ts';

export const DISPERSIONS = [
  { type: 'uniform_attitude', path: 'initial.attitude' },
  { type: 'inertia', sigma_percent: 3, sigma_deg: 1 },
  { type: 'normal', path: 'initial.rate_deg_s', sigma: 1 },
];

/** A new project with a campaign that has no results yet. */
export function storedCampaign(runs: number, scenario = SLEW) {
  const project = ProjectFile.open(join(scratchFolder(), 'test.slew'), { create: true });
  onTestFinished(() => project.close());
  const settings = { runs, dispersions: DISPERSIONS };
  const document = { ...scenario, campaign: settings };
  const campaign = campaignOf(settings, scenario);
  return { project, campaign, store: CampaignStore.create(project, project.addScenario(document), document, campaign) };
}

export const contentsOf = (store: CampaignStore) => ({
  outcomes: store.outcomes(),
  rates: store.ensemble('rate', 'size'),
});
