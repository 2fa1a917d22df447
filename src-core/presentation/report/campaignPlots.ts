import type { Bands } from '../../campaign/Ensemble.ts';
import { binCount, histogram } from '../../campaign/histogram.ts';
import { mainOutcome, outcomeValues, type MemberTable } from '../../campaign/MemberTable.ts';
import { OUTCOMES, type OutcomeId } from '../../campaign/outcomes.ts';
import { SIGNALS, type SignalId } from '../../history/signals.ts';
import type { CampaignRunInfo } from '../../run/Run.ts';
import { roundStep } from '../plot/verticalScale.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { caption, section } from './parts.ts';
import { REPORT_COLOURS } from './reportStyle.ts';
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

const BINS = 40;
const PLAIN = { limits: [], markers: [] };

function histogramPlot(id: OutcomeId, campaigns: readonly CampaignResults[], labels: readonly string[]): Content {
  const sets = campaigns.map(({ members }) => outcomeValues(members, id));
  const largest = Math.max(
    ...sets.map((values) => values.reduce((most, v) => (v > most && v < Infinity ? v : most), -1)),
  );
  if (largest < 0) return null;
  const width = roundStep((largest || 1) / BINS);
  const bins = Math.min(binCount(sets, width), BINS + 1);
  const several = sets.length > 1;
  const areas = sets.map((values, i): Area => {
    // Campaigns may differ in size, so they are compared by shares.
    const counts = histogram(values, width, bins).map((count) => (several ? (100 * count) / values.length : count));
    const [left, right] = [i, i + 1].map((edge) => 0.07 + (0.86 * edge) / sets.length);
    // Each bar returns to zero just inside its edges, which parts it from the next.
    const t = counts.flatMap((_, bin) => [left, left, right, right].map((share) => (bin + share) * width));
    const high = counts.flatMap((count) => [0, count, count, 0]);
    return {
      label: several ? labels[i] : '',
      colour: REPORT_COLOURS.series(i),
      opacity: 0.9,
      t,
      low: t.map(() => 0),
      high,
    };
  });
  const { label, unit } = OUTCOMES[id];
  return svgPlot(
    { id, title: label, unit: { unit: several ? '% of runs' : 'runs', size: 1 }, curves: [], ...PLAIN },
    { axisName: `${label} (${unit})`, extent: [0, bins * width], narrow: true, tall: true, whole: 'y' },
    areas,
  );
}

export function distributionPlots(campaigns: readonly CampaignResults[], labels: readonly string[]): Html {
  const main = mainOutcome(campaigns[0].members);
  const second =
    main === 'finalError' &&
    (histogramPlot('settleTime', campaigns, labels) ?? histogramPlot('finalRate', campaigns, labels));
  return html`<div class="plots">${histogramPlot(main, campaigns, labels)}${second}</div>`;
}

function bandPlot(id: SignalId, campaigns: readonly CampaignResults[], labels: readonly string[]): Html {
  const alone = campaigns.length === 1;
  const sets = campaigns.flatMap(({ signals }, i) =>
    signals.filter((signal) => signal.id === id).map((signal) => ({ ...signal, i, colour: REPORT_COLOURS.series(i) })),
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
