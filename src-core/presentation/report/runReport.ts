import type { History } from '../../history/History.ts';
import { formatProblem } from '../../input/InputError.ts';
import { formatAngle, formatQuantity, formatRate, formatSeconds } from '../../math/formatQuantity.ts';
import { STOP_REASONS, type Plan } from '../../planner/Plan.ts';
import type { HistoryRun } from '../../run/Run.ts';
import { RUN_KINDS } from '../../run/runKinds.ts';
import { usedSettings } from '../../run/settingsOfRun.ts';
import { verdictOf } from '../../run/verdictOf.ts';
import { checkScenario } from '../../scenario/checkScenario.ts';
import { plotAlone } from '../plot/buildPlots.ts';
import { chosenSettings } from '../plot/chosenSettings.ts';
import { convergencePlots } from '../plot/convergencePlots.ts';
import { outcomeOfRun } from '../plot/figureColumns.ts';
import type { Range } from '../plot/Plot.ts';
import { isUsual, plotKindsOf } from '../plot/plotKinds.ts';
import { missionOf, scheduledOf, traceOfRun } from '../plot/runTraces.ts';
import type { Trace } from '../plot/Trace.ts';
import { scenarioNameOf } from '../../writers/scenarioNameOf.ts';
import { actuatorSection } from './actuatorSection.ts';
import { assessmentSection } from './assessmentSection.ts';
import { budgetSections } from './budgetSections.ts';
import { caseSection } from './caseSection.ts';
import { figureTable } from './figureTable.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { flownPlanRemarks, page, provenance, type Imprint } from './page.ts';
import { caption, prose, section, tiles, verdictBanner, type Tile } from './parts.ts';
import { REPORT_COLOURS } from './reportStyle.ts';
import { scheduleSection } from './scheduleSection.ts';
import { settingsSection } from './settingsSection.ts';
import { svgPlot } from './svgPlot.ts';

function figureTiles(run: HistoryRun, goals: number): Content {
  const { finalError, settleTime, averageError, finalRate, peakRate, effort, peakMomentumShare } = outcomeOfRun(run);
  const percent = (share: number): string => formatQuantity(100 * share, '%');
  const tile = (label: string, value: number | null | undefined, format: (value: number) => string): Tile[] =>
    typeof value === 'number' ? [{ label, value: format(value) }] : [];
  // With several goals, the time from which the last is held says little. The table has a row for each.
  const settles = typeof finalError === 'number' && goals <= 1;
  const list = [
    ...tile('Final error', finalError, formatAngle),
    ...(settles
      ? tile('On target from', settleTime ?? Infinity, (t) => (t < Infinity ? formatSeconds(t) : 'never'))
      : []),
    ...tile('Mean error', averageError, formatAngle),
    ...tile('Final rate', finalRate, formatRate),
    ...tile('Peak rate', peakRate, formatRate),
    ...tile('Effort (RMS)', effort, percent),
    ...tile('Peak momentum', peakMomentumShare, percent),
  ];
  return list.length > 0 && tiles(list);
}

function eclipsesOf({ t, signals: { illumination = new Float64Array() } }: History): Range[] {
  const ranges: [number, number][] = [];
  illumination.forEach((light, row) => {
    if (!(light < 0.5)) return;
    if (illumination[row - 1] < 0.5) ranges[ranges.length - 1][1] = t[row];
    else ranges.push([t[row], t[row]]);
  });
  return ranges;
}

function historySection(trace: Trace): Html {
  const shaded = eclipsesOf(trace.history);
  const frame = { axisName: 'Time (s)', extent: [0, trace.history.t.at(-1) ?? 0] as const, shaded };
  const kinds = plotKindsOf([trace]).filter((kind) => isUsual(kind, 'alone', [trace]) || kind.id === 'attitude');
  const plots = kinds.map((kind, i) => {
    const plot = plotAlone(kind, trace, REPORT_COLOURS);
    // Goals are named once, on the first plot.
    const markers = i === 0 ? plot.markers : plot.markers.map(({ at }) => ({ at }));
    return svgPlot({ ...plot, markers }, { ...frame, tall: i === 0 });
  });
  return section(
    'Histories',
    shaded.length > 0 && caption('Shaded times are in eclipse.'),
    html`<div class="plots">${plots}</div>`,
  );
}

function passSection({ summary, iterations: all, settings }: Plan): Html {
  const pieces = summary.pieces ?? [];
  const reused = pieces.filter((piece) => piece.reused).length;
  // Each piece converges by itself, so one plot of them all would say nothing.
  const iterations = pieces.length > 1 ? [] : all;
  const rows = summary.stages.map((stage, index) => ({
    label: stage.label,
    colour: REPORT_COLOURS.stage(index),
    outcome: stage,
    remark: `${STOP_REASONS[stage.stopReason]}, step ${formatSeconds(stage.dt)}`,
  }));
  const tolerance = settings.passes?.[summary.stages.length - 2]?.auglag.constraint_tol;
  const frame = { axisName: 'Iteration', extent: [0.5, iterations.length + 0.5], narrow: true, whole: 'x' } as const;
  const plots = iterations.length > 0 ? convergencePlots(iterations, REPORT_COLOURS, tolerance).slice(0, 2) : [];
  return section(
    'How the plan was found',
    figureTable('Stage', rows),
    pieces.length > 1 &&
      caption(
        `It was planned in ${pieces.length} pieces${reused > 0 ? `, ${reused} of them in an earlier plan` : ''}.`,
      ),
    html`<div class="plots">${plots.map((plot) => svgPlot(plot, frame))}</div>`,
  );
}

export function runSettings(run: HistoryRun, title?: string): Html {
  const scenario = checkScenario(run.scenario).scenario ?? run.scenario;
  const own = chosenSettings(run);
  return settingsSection(usedSettings(run, { ...scenario, ...own }), run.scenario, title);
}

/** One plan or simulation as a page for a design review. */
export function runReport(run: HistoryRun, imprint: Imprint): string {
  const built = missionOf(run.scenario, scheduledOf(run));
  const trace = traceOfRun(run, REPORT_COLOURS.series(0));
  const remarks = [
    ...flownPlanRemarks(run),
    ...(run.kind === 'plan' ? run.summary.advice : []),
    ...run.result.warnings.map(formatProblem),
  ];
  return page(
    { kind: RUN_KINDS[run.kind].title, title: scenarioNameOf(run), byline: `${run.name}, ${provenance(run)}` },
    imprint,
    prose(built?.scenario.description),
    verdictBanner(verdictOf(run), remarks),
    figureTiles(run, built?.mission.goals.length ?? 0),
    prose(run.note || (run.kind === 'telemetry' ? run.result.sources.join('\n') : '')),
    assessmentSection(run),
    budgetSections(run),
    built && scheduleSection(scheduledOf(run), built.mission),
    built &&
      caseSection(built.mission, {
        duration: run.kind === 'plan' ? run.summary.duration : undefined,
        flown: run.kind === 'simulation' ? built.scenario : undefined,
      }),
    built &&
      actuatorSection(
        built.mission.spacecraft,
        trace.history,
        run.kind === 'estimate' ? [] : run.summary.assessment?.zeroCrossings,
      ),
    historySection(trace),
    run.kind === 'plan' && passSection(run.result),
    runSettings(run),
  );
}
