import { comparisonTitle, displayOf } from '../../campaign/CampaignDisplay.ts';
import type { HistoryRun, Run, RunInfo } from '../../run/Run.ts';
import { verdictOf } from '../../run/verdictOf.ts';
import { rootFieldSchema } from '../../scenario/rootFieldSchema.ts';
import { plotsOverlaid } from '../plot/buildPlots.ts';
import { outcomeOfRun } from '../plot/figureColumns.ts';
import { isUsual, PLOT_KINDS } from '../plot/plotKinds.ts';
import { missionOf, scheduledOf, traceOfRun } from '../plot/runTraces.ts';
import { settingDifferences } from '../plot/settingDifferences.ts';
import { scenarioNameOf } from '../../writers/scenarioNameOf.ts';
import { assessmentSection } from './assessmentSection.ts';
import { budgetSections } from './budgetSections.ts';
import { caseSection } from './caseSection.ts';
import { figureTable } from './figureTable.ts';
import { html, type Html } from '../../writers/html.ts';
import { flownPlanRemarks, page, provenance, type Heading, type Imprint } from './page.ts';
import { caption, section, swatch, table, toneMark } from './parts.ts';
import { REPORT_COLOURS } from './reportStyle.ts';
import { runSettings } from './runReport.ts';
import { svgPlot } from './svgPlot.ts';

/** The user's own colour for a campaign, or the next of the series. */
export const coloursOf = (runs: readonly RunInfo[]): string[] =>
  runs.map((run, i) => displayOf(run).colour ?? REPORT_COLOURS.series(i));

/** As little as tells the runs apart: their names or their scenarios', else both, else their ids too. */
function namesOf(runs: readonly RunInfo[]): string[] {
  const scenarios = new Set(runs.map(scenarioNameOf)).size;
  if (scenarios > 1 && scenarios === runs.length) return runs.map(scenarioNameOf);
  const labels = runs.map((run) => (scenarios === 1 ? run.name : `${scenarioNameOf(run)}: ${run.name}`));
  return new Set(labels).size === runs.length ? labels : labels.map((label, i) => `${label} (#${runs[i].id})`);
}

/** The user's own labels where there are any. */
export function labelsOf(runs: readonly RunInfo[]): string[] {
  return namesOf(runs).map((name, i) => displayOf(runs[i]).label?.trim() || name);
}

export function comparisonHeading(runs: readonly RunInfo[]): Heading {
  const names = [...new Set(runs.map(scenarioNameOf))];
  const ownTitle = comparisonTitle(runs);
  return {
    kind: runs[0].kind === 'campaign' ? 'Comparison of campaigns' : 'Comparison of runs',
    title: ownTitle || (names.length <= 2 ? names.join(' / ') : `${names[0]} and ${names.length - 1} other scenarios`),
    byline:
      (names.length === 1 || ownTitle) && runs.length === 2
        ? labelsOf(runs).join(' against ')
        : `${runs.length} ${runs[0].kind === 'campaign' ? 'campaigns' : 'runs'} side by side`,
  };
}

export function verdictSection(runs: readonly RunInfo[]): Html {
  const [labels, colours] = [labelsOf(runs), coloursOf(runs)];
  const rows = runs.map((run, i) => {
    const { tone, text } = verdictOf(run);
    return [
      html`${swatch(colours[i])}<b>${labels[i]}</b><br /><small
          >${!labels[i].includes(run.name) && `${run.name}, `}${provenance(run)}</small
        >`,
      html`${toneMark(tone)}${text}${[...flownPlanRemarks(run), run.note].map((remark) => remark && html`<br /><small>${remark}</small>`)}`,
    ];
  });
  return section(
    'Verdicts',
    table(['Run', 'Verdict'], rows, () => false),
  );
}

export function differenceSection(runs: readonly Run[]): Html {
  const differences = settingDifferences(
    runs.map((run) => ({ run })),
    rootFieldSchema(),
  );
  const header = ['Setting', ...labelsOf(runs).map((label, i) => html`${swatch(coloursOf(runs)[i])}${label}`)];
  const rows = (automatic: boolean): string[][] =>
    differences
      .filter((difference) => difference.automatic === automatic)
      .map(({ titles, unit, values }) => [
        titles.join(' · ') + (unit && ` (${unit})`),
        ...values.map((value) => value ?? '–'),
      ]);
  const [given, chosen] = [rows(false), rows(true)];
  return section(
    'What differs',
    given.length > 0
      ? html`<div class="differences">${table(header, given)}</div>`
      : caption('No setting that these runs have in common was given differently.'),
    chosen.length > 0 &&
      html`<details>
        <summary>Automatic choices that differ (${chosen.length})</summary>
        ${table(header, chosen)}
      </details>`,
  );
}

/** Plans and simulations side by side, as a page for a design review. */
export function comparisonReport(runs: readonly HistoryRun[], imprint: Imprint): string {
  const [labels, colours] = [labelsOf(runs), coloursOf(runs)];
  const traces = runs.map((run, i) => ({ ...traceOfRun(run, colours[i]), label: labels[i] }));
  const figures = runs.map((run, i) => ({
    label: labels[i],
    colour: colours[i],
    outcome: outcomeOfRun(run),
  }));
  const extent = [0, Math.max(...traces.map(({ history }) => history.t.at(-1) ?? 0))] as const;
  const plots = PLOT_KINDS.filter((kind) => isUsual(kind, 'overlaid', traces))
    .flatMap((kind) => plotsOverlaid(kind, traces))
    .map((plot, i) => {
      const frame = { axisName: 'Time (s)', extent, tall: i === 0, narrow: i > 1 };
      if (i === 0) return svgPlot(plot, frame);
      // Runs and goals are named once, on the first plot.
      const curves = plot.curves.map((curve) => ({ ...curve, label: '' }));
      return svgPlot({ ...plot, curves, markers: plot.markers.map(({ at }) => ({ at })) }, frame);
    });
  const first = missionOf(runs[0].scenario, scheduledOf(runs[0]));
  return page(
    comparisonHeading(runs),
    imprint,
    verdictSection(runs),
    section('Figures', figureTable('Run', figures, true), caption('The least of each column is in bold.')),
    differenceSection(runs),
    runs.map((run, i) => assessmentSection(run, labels[i])),
    runs.map((run, i) => budgetSections(run, labels[i])),
    section('Histories', html`<div class="plots">${plots}</div>`),
    first && caseSection(first.mission, { title: `The case of ${labels[0]}` }),
    runSettings(runs[0], `Settings of ${labels[0]}`),
  );
}
