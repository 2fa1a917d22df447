import type { JsonObject } from '../input/json.ts';
import { withNumberAt } from '../scenario/trueScenario.ts';
import { Instant } from '../time/Instant.ts';
import type { CampaignBrief } from './CampaignBrief.ts';
import { START_COLUMN } from './columns.ts';

/** One run of a campaign as a scenario of its own. The campaign flies exactly this, so a replay repeats it bit for bit. */
export function memberScenario({ scenario, columns }: CampaignBrief, values: readonly number[]): JsonObject {
  let document = scenario;
  const trueValues = { ...(scenario.true_values as JsonObject | undefined) };
  columns.forEach(({ path, truthOnly }, i) => {
    const value = values[i];
    if (Number.isNaN(value)) return;
    if (truthOnly) trueValues[path] = value;
    else if (path !== START_COLUMN) document = withNumberAt(document, path, value);
    else document = { ...document, start: Instant.parse(String(scenario.start)).plus(value).toIso() };
  });
  return Object.keys(trueValues).length > 0 ? { ...document, true_values: trueValues } : document;
}
