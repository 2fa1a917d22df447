import type { PlanRun, Run, RunInfo, SimulationRun } from '../../run/Run.ts';
import { verdictOf } from '../../run/verdictOf.ts';
import { scenarioJsonSchema } from '../../scenario/scenarioSchema.ts';
import { plotsOverlaid } from '../plot/buildPlots.ts';
import { PLOT_KINDS, USUAL_KINDS } from '../plot/plotKinds.ts';
import { missionOf, traceOfRun } from '../plot/runTraces.ts';
import { settingDifferences } from '../plot/settingDifferences.ts';
import { scenarioNameOf } from '../../writers/scenarioNameOf.ts';
import { caseSection } from './caseSection.ts';
import { figureTable } from './figureTable.ts';
import { html, type Html } from '../../writers/html.ts';
import { page, provenance, type Heading, type Imprint } from './page.ts';
import { caption, section, swatch, table, toneMark } from './parts.ts';
import { REPORT_COLOURS } from './reportStyle.ts';
import { runSettings } from './runReport.ts';
import { svgPlot } from './svgPlot.ts';

const colourOf = REPORT_COLOURS.series;

/** As little as tells the runs apart: their names or their scenarios', else both, else their ids too. */
export function labelsOf(runs: readonly RunInfo[]): string[] {
  const scenarios = new Set(runs.map(scenarioNameOf)).size;
  if (scenarios > 1 && scenarios === runs.length) return runs.map(scenarioNameOf);
  const labels = runs.map((run) => (scenarios === 1 ? run.name : `${scenarioNameOf(run)}: ${run.name}`));
  return new Set(labels).size === runs.length ? labels : labels.map((label, i) => `${label} (#${runs[i].id})`);
}

export function comparisonHeading(runs: readonly RunInfo[]): Heading {
  const names = [...new Set(runs.map(scenarioNameOf))];
  return {
    kind: runs[0].kind === 'campaign' ? 'Comparison of campaigns' : 'Comparison of runs',
    title: names.length <= 2 ? names.join(' / ') : `${names[0]} and ${names.length - 1} other scenarios`,
    byline:
      names.length === 1 && runs.length === 2
        ? labelsOf(runs).join(' against ')
        : `${runs.length} ${runs[0].kind === 'campaign' ? 'campaigns' : 'runs'} side by side`,
  };
}

export function verdictSection(runs: readonly RunInfo[]): Html {
  const labels = labelsOf(runs);
  const rows = runs.map((run, i) => {
    const { tone, text } = verdictOf(run);
    return [
      html`${swatch(colourOf(i))}<b>${labels[i]}</b><br /><small
          >${!labels[i].includes(run.name) && `${run.name}, `}${provenance(run)}</small
        >`,
      html`${toneMark(tone)}${text}${run.note && html`<br /><small>${run.note}</small>`}`,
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
    scenarioJsonSchema(),
  );
  const header = ['Setting', ...labelsOf(runs).map((label, i) => html`${swatch(colourOf(i))}${label}`)];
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
export function comparisonReport(runs: readonly (PlanRun | SimulationRun)[], imprint: Imprint): string {
  const labels = labelsOf(runs);
  const traces = runs.map((run, i) => ({ ...traceOfRun(run, colourOf(i)), label: labels[i] }));
  const figures = runs.map(({ summary, computeMs }, i) => ({
    label: labels[i],
    colour: colourOf(i),
    outcome: { ...summary, computeMs },
  }));
  const extent = [0, Math.max(...traces.map(({ history }) => history.t.at(-1) ?? 0))] as const;
  const plots = PLOT_KINDS.filter(({ id }) => USUAL_KINDS.overlaid.includes(id))
    .flatMap((kind) => plotsOverlaid(kind, traces))
    .map((plot, i) => {
      const frame = { axisName: 'Time (s)', extent, tall: i === 0, narrow: i > 1 };
      if (i === 0) return svgPlot(plot, frame);
      // Runs and goals are named once, on the first plot.
      const curves = plot.curves.map((curve) => ({ ...curve, label: '' }));
      return svgPlot({ ...plot, curves, markers: plot.markers.map(({ at }) => ({ at })) }, frame);
    });
  const first = missionOf(runs[0].scenario);
  return page(
    comparisonHeading(runs),
    imprint,
    verdictSection(runs),
    section('Figures', figureTable('Run', figures, true), caption('The least of each column is in bold.')),
    differenceSection(runs),
    section('Histories', html`<div class="plots">${plots}</div>`),
    first && caseSection(first.mission, { title: `The case of ${labels[0]}` }),
    runSettings(runs[0], `Settings of ${labels[0]}`),
  );
}
