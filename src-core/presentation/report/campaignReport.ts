import { campaignVerdict, CRITERION_HEADINGS, criterionRows } from '../../campaign/campaignVerdict.ts';
import { formatInterval, formatShare } from '../../campaign/formatShare.ts';
import { rankInfluence } from '../../campaign/influence.ts';
import { mainOutcome, missedBy, outcomeValues, worstRows } from '../../campaign/MemberTable.ts';
import { OUTCOME_IDS, OUTCOMES } from '../../campaign/outcomes.ts';
import { shareOf, shareUnder, spreadOf } from '../../campaign/statistics.ts';
import { formatAngle, formatNumber, formatQuantity, formatRate } from '../../math/formatQuantity.ts';
import { DEGREE } from '../../math/units.ts';
import type { CampaignRunInfo } from '../../run/Run.ts';
import { RUN_KINDS } from '../../run/runKinds.ts';
import { usedSettings } from '../../run/settingsOfRun.ts';
import { missionOf, scheduledOf } from '../plot/runTraces.ts';
import { scenarioNameOf } from '../../writers/scenarioNameOf.ts';
import { budgetSections } from './budgetSections.ts';
import { bandPlots, distributionPlots, viewOf, type CampaignResults } from './campaignPlots.ts';
import { caseSection } from './caseSection.ts';
import { coloursOf, comparisonHeading, differenceSection, labelsOf, verdictSection } from './comparisonReport.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { flownPlanRemarks, page, provenance, type Imprint } from './page.ts';
import { caption, meter, prose, section, swatch, table, tiles, toneMark, verdictBanner } from './parts.ts';
import { scheduleSection } from './scheduleSection.ts';
import { settingsSection } from './settingsSection.ts';

const ROWS_SHOWN = 8;
const THRESHOLDS_DEG = [5, 1];

function campaignTiles({ summary }: CampaignRunInfo): Html {
  const { runs, completed, failed, verdict, finalError, finalRate } = summary;
  const share = verdict ? shareOf(verdict.passed, completed) : null;
  const [spread, format, name] = finalError
    ? [finalError, formatAngle, 'final error']
    : [finalRate, formatRate, 'final rate'];
  const list = [
    share && { label: 'Passed', value: formatShare(share.share), detail: formatInterval(share) },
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
  const colours = coloursOf(campaigns.map(({ run }) => run));
  const named = (title: string, i: number): Content[] =>
    several ? [i === 0 && title, html`${swatch(colours[i])}${labels[i]}`] : [title];
  const head = (title: string): string[] => (several ? [title, 'Campaign'] : [title]);
  const isNumeric = (column: number): boolean => column >= (several ? 2 : 1);

  const tolerances = campaigns.map(({ run }) => Number((run.summary.tolerance / DEGREE).toPrecision(12)));
  const { label, unit, sets, threshold: chosen, id: outcome } = viewOf(campaigns);
  const usual = outcome === 'finalError' ? [...THRESHOLDS_DEG, ...tolerances] : [];
  const thresholds = [...new Set([chosen, ...usual])].sort((a, b) => b - a);
  const shares = thresholds.flatMap((threshold) =>
    sets.map((values, i) => {
      const share = shareUnder(values, threshold);
      const count = `${share.count} of ${share.total}`;
      return [
        ...named(`Under ${formatQuantity(threshold, unit)}`, i),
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
    table([...head(label), 'Runs', 'Share', '95 % confidence'], shares, isNumeric),
    table([...head('Figure'), 'Runs', 'Median', 'Mean', '95th percentile', 'Largest'], spreads, isNumeric),
    caption("A failed run counts as 180° off. A run that never settles has no settling time. Intervals are Wilson's."),
  );
}

function influenceSection(campaign: CampaignResults): Content {
  const { members } = campaign;
  const { label, sets } = viewOf([campaign]);
  const ranked = rankInfluence(members, sets[0]);
  const rows = ranked.filter(({ significant }) => significant).slice(0, ROWS_SHOWN);
  const name = label.toLowerCase();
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

function worstSection({ members, run }: CampaignResults): Content {
  const causes = new Map(members.failures.map(({ row, cause }) => [row, cause]));
  const ids = ['finalError', 'settleTime', 'finalRate', 'peakRate'] as const;
  const remarkOn = (row: number): string => {
    const missed = missedBy(members, run.summary, row);
    return causes.has(row) ? `failed: ${causes.get(row)}` : missed.length > 0 ? `missed: ${missed.join('; ')}` : '';
  };
  const passed = (row: number): number => members.verdicts?.passed[row] ?? 0;
  const rows = worstRows(members, mainOutcome(members))
    .sort((a, b) => passed(a) - passed(b))
    .slice(0, ROWS_SHOWN)
    .map((row) => [
      html`Run ${members.members[row]}${remarkOn(row) && html` <small>${remarkOn(row)}</small>`}`,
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

function settingsOf(run: CampaignRunInfo, title?: string): Html {
  return settingsSection(usedSettings(run, missionOf(run.scenario)?.scenario), run.scenario, title);
}

function criteriaSection({ summary }: CampaignRunInfo, title = 'Goals and limits'): Content {
  const rows = criterionRows(summary).map(({ kind, tone, name, demand, count, share, interval, margin, member }) => [
    html`<span class="marked ${kind}">${toneMark(tone)}${kind === 'bound' ? '' : name}</span>`,
    demand,
    count,
    share,
    interval,
    html`${margin}${member !== undefined && html` <small>run ${member}</small>`}`,
  ]);
  return (
    rows.length > 0 &&
    section(
      title,
      table(Object.values(CRITERION_HEADINGS), rows, (column) => column > 1),
    )
  );
}

/** One Monte Carlo campaign, or several side by side, as a page for a design review. */
export function campaignReport(campaigns: readonly CampaignResults[], imprint: Imprint): string {
  const runs = campaigns.map(({ run }) => run);
  const labels = labelsOf(runs);
  const [{ run }] = campaigns;
  const built = missionOf(run.scenario, scheduledOf(run));
  const [statistics, bands] = [statisticsSection(campaigns, labels), bandPlots(campaigns, labels)];
  if (campaigns.length > 1) {
    const settings = settingsOf(run, `Settings of ${labels[0]}`);
    return page(
      comparisonHeading(runs),
      imprint,
      verdictSection(runs),
      runs.map((each, i) => criteriaSection(each, `Goals and limits of ${labels[i]}`)),
      runs.map((each, i) => budgetSections(each, labels[i])),
      statistics,
      differenceSection(runs),
      bands,
      settings,
    );
  }
  const varied = [...new Set(run.summary.columns.map((column) => column.replace(/(\[\d+\])+$/, '')))];
  return page(
    { kind: RUN_KINDS.campaign.title, title: scenarioNameOf(run), byline: `${run.name}, ${provenance(run)}` },
    imprint,
    prose(built?.scenario.description),
    verdictBanner(campaignVerdict(run.summary), flownPlanRemarks(run)),
    campaignTiles(run),
    prose(run.note),
    criteriaSection(run),
    budgetSections(run),
    built && scheduleSection(scheduledOf(run), built.mission),
    built && caseSection(built.mission, { title: 'The nominal case', flown: built.scenario }),
    varied.length > 0 && caption(`Varied from run to run: ${varied.join(', ')}.`),
    statistics,
    bands,
    influenceSection(campaigns[0]),
    worstSection(campaigns[0]),
    settingsOf(run),
  );
}
