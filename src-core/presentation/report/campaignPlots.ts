import { displayOf } from '../../campaign/CampaignDisplay.ts';
import type { Bands } from '../../campaign/Ensemble.ts';
import { binTogether } from '../../campaign/histogram.ts';
import type { MemberTable } from '../../campaign/MemberTable.ts';
import type { OutcomeId } from '../../campaign/outcomes.ts';
import { SIGNALS, type SignalId } from '../../history/signals.ts';
import type { CampaignRunInfo } from '../../run/Run.ts';
import { formatQuantity } from '../../math/formatQuantity.ts';
import { outcomeView, type OutcomeView } from '../plot/outcomeView.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { coloursOf } from './comparisonReport.ts';
import { caption, section } from './parts.ts';
import { svgPlot, type Area } from './svgPlot.ts';

/** Percentiles across the runs of a retained signal's size. */
export interface SignalBands {
  readonly id: SignalId;
  readonly times: readonly number[];
  readonly bands: Bands;
}

export interface CampaignResults {
  readonly run: CampaignRunInfo;
  readonly members: MemberTable;
  readonly signals: readonly SignalBands[];
}

const PLAIN = { limits: [], markers: [] };

const coloursOfAll = (campaigns: readonly CampaignResults[]): string[] => coloursOf(campaigns.map(({ run }) => run));

/** The outcome as the user last showed it in the window, or another with its own threshold and bin width. */
export function viewOf(campaigns: readonly CampaignResults[], outcome?: OutcomeId): OutcomeView {
  return outcomeView(
    campaigns.map(({ members }) => members),
    campaigns.map(({ run }) => ({ ...displayOf(run), ...(outcome && { outcome }) })),
  );
}

function histogramPlot(view: OutcomeView, labels: readonly string[], colours: readonly string[]): Content {
  const { id, label, unit, sets, threshold } = view;
  if (sets.every((values) => values.every(Number.isNaN))) return null;
  // A page has no Fit button, so it starts out fitted.
  const width = view.chosenWidth ?? view.fittingWidth;
  const { counts, overflows } = binTogether(sets, width);
  const several = sets.length > 1;
  const areas = sets.map((values, i): Area => {
    // Campaigns may differ in size, so they are compared by shares.
    const heights = counts[i].map((count) => (several ? (100 * count) / values.length : count));
    const [left, right] = [i, i + 1].map((edge) => 0.07 + (0.86 * edge) / sets.length);
    // Each bar returns to zero just inside its edges, which parts it from the next.
    const t = heights.flatMap((_, bin) => [left, left, right, right].map((share) => (bin + share) * width));
    const high = heights.flatMap((height) => [0, height, height, 0]);
    return { label: several ? labels[i] : '', colour: colours[i], opacity: 0.9, t, low: t.map(() => 0), high };
  });
  const axisName = `${label}, in bins of ${formatQuantity(width, unit)}${overflows ? '; the last holds all beyond' : ''}`;
  const markers = [{ at: threshold, label: formatQuantity(threshold, unit) }];
  return svgPlot(
    { id, title: label, unit: { unit: several ? '% of runs' : 'runs', size: 1 }, curves: [], limits: [], markers },
    { axisName, extent: [0, counts[0].length * width], narrow: true, tall: true, whole: 'y' },
    areas,
  );
}

export function distributionPlots(campaigns: readonly CampaignResults[], labels: readonly string[]): Html {
  const views = [undefined, ...(['finalError', 'settleTime', 'finalRate'] as const)].map((id) => viewOf(campaigns, id));
  const distinct = views.filter(({ id }, i) => views.findIndex((other) => other.id === id) === i);
  const plots = distinct.slice(0, 2).map((view) => histogramPlot(view, labels, coloursOfAll(campaigns)));
  return html`<div class="plots">${plots}</div>`;
}

function bandPlot(id: SignalId, campaigns: readonly CampaignResults[], labels: readonly string[]): Html {
  const alone = campaigns.length === 1;
  const sets = campaigns.flatMap(({ signals }, i) =>
    signals
      .filter((signal) => signal.id === id)
      .map((signal) => ({ ...signal, i, colour: coloursOfAll(campaigns)[i] })),
  );
  const areas = sets.flatMap(({ times: t, bands, colour }): Area[] => {
    const wide = { label: alone ? '5–95 %' : '', colour, opacity: 0.18, t, low: bands.p5, high: bands.p95 };
    if (!alone) return [wide];
    const all = { label: 'all runs', colour, opacity: 0.08, t, low: bands.min, high: bands.max };
    return [{ label: '25–75 %', colour, opacity: 0.3, t, low: bands.p25, high: bands.p75 }, wide, all];
  });
  const curves = sets.map(({ times, bands, colour, i }) => {
    const samples = { t: Float64Array.from(times), values: Float64Array.from(bands.median) };
    return { label: alone ? 'median' : labels[i], colour, samples };
  });
  const { label, unit, shown = { unit, size: 1 }, components } = SIGNALS[id];
  const isError = id === 'error';
  const limits = isError ? [{ label: 'Tolerance', value: campaigns[0].run.summary.tolerance, soft: true }] : [];
  const title = typeof components === 'string' || components.length > 1 ? `${label}, size of the vector` : label;
  return svgPlot(
    { ...PLAIN, id, title, unit: shown, log: isError, curves, limits },
    { axisName: 'Time (s)', extent: [0, Math.max(...sets.map(({ times }) => times[times.length - 1]))], tall: isError },
    areas,
  );
}

export function bandPlots(campaigns: readonly CampaignResults[], labels: readonly string[]): Content {
  const ids = [...new Set(campaigns.flatMap(({ signals }) => signals.map(({ id }) => id)))];
  return (
    ids.length > 0 &&
    section(
      'Histories',
      campaigns.length > 1 && caption('Each line is the median of a campaign; its band holds 90 % of the runs.'),
      html`<div class="plots">${ids.map((id) => bandPlot(id, campaigns, labels))}</div>`,
    )
  );
}
