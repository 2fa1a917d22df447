import { campaignVerdict } from '../../campaign/campaignVerdict.ts';
import { formatInterval, formatShare } from '../../campaign/formatShare.ts';
import { rankInfluence } from '../../campaign/influence.ts';
import { mainOutcome, outcomeValues, worstRows, type MemberTable } from '../../campaign/MemberTable.ts';
import { OUTCOME_IDS, OUTCOMES } from '../../campaign/outcomes.ts';
import { shareOf, shareUnder, spreadOf } from '../../campaign/statistics.ts';
import type { JsonObject } from '../../input/json.ts';
import { formatAngle, formatNumber, formatQuantity, formatRate } from '../../math/formatQuantity.ts';
import { DEGREE } from '../../math/units.ts';
import type { CampaignRunInfo } from '../../run/Run.ts';
import { missionOf } from '../plot/runTraces.ts';
import { scenarioNameOf } from '../../writers/scenarioNameOf.ts';
import { bandPlots, distributionPlots, type CampaignResults } from './campaignPlots.ts';
import { caseSection } from './caseSection.ts';
import { comparisonHeading, differenceSection, labelsOf, verdictSection } from './comparisonReport.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { page, provenance, type Imprint } from './page.ts';
import { caption, meter, prose, section, swatch, table, tiles, verdictBanner } from './parts.ts';
import { REPORT_COLOURS } from './reportStyle.ts';
import { settingsSection } from './settingsSection.ts';

const ROWS_SHOWN = 8;
const THRESHOLDS_DEG = [5, 1];
const GROUPS = ['campaign', 'spacecraft', 'orbit', 'environment', 'initial', 'goals', 'simulation'];

function campaignTiles({ summary }: CampaignRunInfo): Html {
  const { runs, completed, failed, onTarget, finalError, finalRate } = summary;
  const share = shareOf(onTarget, completed);
  const [spread, format, name] = finalError
    ? [finalError, formatAngle, 'final error']
    : [finalRate, formatRate, 'final rate'];
  const list = [
    finalError && { label: 'On target', value: formatShare(share.share), detail: formatInterval(share) },
    { label: 'Runs', value: String(completed), detail: completed < runs ? `of ${runs}` : `${failed} failed` },
    spread && { label: 'Median', value: format(spread.median), detail: name },
    spread && { label: 'Mean', value: format(spread.mean), detail: name },
    spread && { label: '95th percentile', value: format(spread.percentile95), detail: name },
    spread && { label: 'Worst', value: format(spread.max), detail: name },
  ];
  return tiles(list.filter((tile) => tile !== null));
}

function statisticsSection(campaigns: readonly CampaignResults[], labels: readonly string[]): Html {
  const several = campaigns.length > 1;
  const named = (title: string, i: number): Content[] =>
    several ? [i === 0 && title, html`${swatch(REPORT_COLOURS.series(i))}${labels[i]}`] : [title];
  const head = (title: string): string[] => (several ? [title, 'Campaign'] : [title]);
  const isNumeric = (column: number): boolean => column >= (several ? 2 : 1);

  const tolerances = campaigns.map(({ run }) => Number((run.summary.tolerance / DEGREE).toPrecision(12)));
  const thresholds = [...new Set([...THRESHOLDS_DEG, ...tolerances])].sort((a, b) => b - a);
  const shares = thresholds.flatMap((threshold) =>
    campaigns.map(({ members }, i) => {
      const share = shareUnder(outcomeValues(members, 'finalError'), threshold);
      const count = `${share.count} of ${share.total}`;
      return [
        ...named(`Under ${formatQuantity(threshold, '°')}`, i),
        count,
        formatShare(share.share),
        formatInterval(share),
      ];
    }),
  );
  const spreads = OUTCOME_IDS.flatMap((id) => {
    const rows = campaigns.map(({ members }, i) => {
      const values = outcomeValues(members, id);
      const spread = spreadOf(values);
      const figures = [spread?.median, spread?.mean, spread?.percentile95, spread?.max];
      const count = values.filter((value) => !Number.isNaN(value)).length;
      const texts = figures.map((value) => formatQuantity(value ?? null, OUTCOMES[id].unit));
      return { count, cells: [...named(OUTCOMES[id].label, i), count, ...texts] };
    });
    return rows.some(({ count }) => count > 0) ? rows.map(({ cells }) => cells) : [];
  });
  return section(
    'Statistics',
    distributionPlots(campaigns, labels),
    campaigns.some(({ run }) => run.summary.finalError) &&
      table([...head('Final error'), 'Runs', 'Share', '95 % confidence'], shares, isNumeric),
    table([...head('Figure'), 'Runs', 'Median', 'Mean', '95th percentile', 'Largest'], spreads, isNumeric),
    caption("A failed run counts as 180° off. A run that never settles has no settling time. Intervals are Wilson's."),
  );
}

function influenceSection(members: MemberTable): Content {
  const outcome = mainOutcome(members);
  const ranked = rankInfluence(members, outcomeValues(members, outcome));
  const rows = ranked.filter(({ significant }) => significant).slice(0, ROWS_SHOWN);
  const name = OUTCOMES[outcome].label.toLowerCase();
  return (
    ranked.length > 0 &&
    section(
      `What drives the ${name}`,
      rows.length > 0 &&
        table(
          ['Drawn value', 'Share of the spread explained'],
          rows.map((row) => [row.column, meter(row.explained)]),
        ),
      caption(
        `Of ${ranked.length} drawn values, ${rows.length > 0 ? 'these explain' : 'none alone explains'} more of the rank of the ${name} than chance would (Kruskal–Wallis).`,
      ),
    )
  );
}

function worstSection(members: MemberTable): Content {
  const causes = new Map(members.failures.map(({ row, cause }) => [row, cause]));
  const ids = ['finalError', 'settleTime', 'finalRate', 'peakRate'] as const;
  const rows = worstRows(members, mainOutcome(members))
    .slice(0, ROWS_SHOWN)
    .map((row) => [
      html`Run ${members.members[row]}${causes.has(row) && html` <small>failed: ${causes.get(row)}</small>`}`,
      ...ids.map((id) => formatQuantity(members.figures[id][row] / OUTCOMES[id].size, OUTCOMES[id].unit)),
    ]);
  const unlisted = causes.size - ROWS_SHOWN;
  return (
    rows.length > 0 &&
    section(
      'The worst runs',
      table(['Run', ...ids.map((id) => OUTCOMES[id].label)], rows),
      unlisted > 0 && caption(`${formatNumber(unlisted)} more failed. The campaign's CSV has every run.`),
    )
  );
}

function settingsOf({ scenario: written }: CampaignRunInfo, title?: string): Html {
  const scenario = missionOf(written)?.scenario;
  const groups = scenario?.simulation.controller.type === 'plan' ? [...GROUPS, 'planner'] : GROUPS;
  return settingsSection((scenario as JsonObject | undefined) ?? written, written, groups, title);
}

/** One Monte Carlo campaign, or several side by side, as a page for a design review. */
export function campaignReport(campaigns: readonly CampaignResults[], imprint: Imprint): string {
  const runs = campaigns.map(({ run }) => run);
  const labels = labelsOf(runs);
  const [{ run, members }] = campaigns;
  const built = missionOf(run.scenario);
  const [statistics, bands] = [statisticsSection(campaigns, labels), bandPlots(campaigns, labels)];
  if (campaigns.length > 1) {
    const settings = settingsOf(run, `Settings of ${labels[0]}`);
    return page(
      comparisonHeading(runs),
      imprint,
      verdictSection(runs),
      statistics,
      differenceSection(runs),
      bands,
      settings,
    );
  }
  const varied = [...new Set(run.summary.columns.map((column) => column.replace(/(\[\d+\])+$/, '')))];
  return page(
    { kind: 'Monte Carlo campaign', title: scenarioNameOf(run), byline: `${run.name}, ${provenance(run)}` },
    imprint,
    prose(built?.scenario.description),
    verdictBanner(campaignVerdict(run.summary)),
    campaignTiles(run),
    prose(run.note),
    built && caseSection(built.mission, { title: 'The nominal case', flown: built.scenario }),
    varied.length > 0 && caption(`Varied from run to run: ${varied.join(', ')}.`),
    statistics,
    bands,
    influenceSection(members),
    worstSection(members),
    settingsOf(run),
  );
}
