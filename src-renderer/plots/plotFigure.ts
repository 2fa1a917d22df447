import type { GraphicComponentOption } from 'echarts';
import { formatTick } from '../../src-core/presentation/plot/formatTick.ts';
import { withUnit, type Plot } from '../../src-core/presentation/plot/Plot.ts';
import { FONT_FAMILY, themeColours } from '../stores/colours.ts';
import type { MenuItem } from '../ui/MenuItem.ts';
import { HALO_WIDTH, weightOf, widthOf } from './lettering.ts';
import type { Box, Mark, TextMark } from './Mark.ts';
import { MARGIN, placeAcross, plotMarks, strokeOf, TICK_SIZE, ticksAcross } from './plotMarks.ts';
import { plotTable } from './plotTable.ts';
import { saveChartItems, type Picture } from './saveChart.ts';
import type { SharedAxis } from './SharedAxis.ts';
import { visibleRange } from './zoom.ts';

const WIDTH = 1000;
const LEFT = 72;
const RIGHT = WIDTH - MARGIN.right;
const FOOT = 44;
const LEGEND = { top: 36, row: 16, swatch: 22, gap: 14 };

function words(text: string, x: number, y: number, style: Partial<TextMark> = {}): TextMark {
  return { kind: 'text', text, at: [x, y], align: 'left', size: TICK_SIZE, colour: themeColours().text, ...style };
}

/** The title and the legend, which takes as many rows as it needs. */
function heading(plot: Plot, top: number): { marks: Mark[]; bottom: number } {
  const marks: Mark[] = [words(withUnit(plot.title, plot.unit.unit), LEFT, top + 16, { size: 13, bold: true })];
  let [x, y] = [LEFT, top + LEGEND.top];
  for (const [name, [curve]] of Map.groupBy(plot.curves, ({ label }) => label)) {
    if (!name) continue;
    const width = LEGEND.swatch + 5 + widthOf(words(name, x, y));
    if (x > LEFT && x + width > RIGHT) [x, y] = [LEFT, y + LEGEND.row];
    marks.push({ ...strokeOf(curve), points: [x, x + LEGEND.swatch].map((end) => [end, y]) });
    marks.push(words(name, x + LEGEND.swatch + 5, y));
    x += width + LEGEND.gap;
  }
  return { marks, bottom: y + LEGEND.row + MARGIN.top };
}

function ruler(axis: SharedAxis, area: Box): Mark[] {
  const view = { range: visibleRange(axis), whole: axis.whole, area };
  const style = { align: 'center', colour: themeColours().muted } as const;
  const bottom = area.y + area.height;
  return [
    ...ticksAcross(view, area.width).map((at) => words(formatTick(at), placeAcross(view, at), bottom + 11, style)),
    words(axis.name, area.x + area.width / 2, bottom + 28, style),
  ];
}

/** ECharts writes the files, as it does for the other charts. */
function graphicOf(mark: Mark): GraphicComponentOption {
  const { colour, opacity = 1, clip } = mark;
  const common = clip && { clipPath: { type: 'rect', shape: clip } };
  const filled = { fill: colour, opacity };
  switch (mark.kind) {
    case 'box':
      return { ...common, type: 'rect', shape: mark.box, style: filled };
    case 'dot':
      return { ...common, type: 'circle', shape: { cx: mark.at[0], cy: mark.at[1], r: mark.radius }, style: filled };
    case 'line': {
      const style = { stroke: colour, opacity, lineWidth: mark.width, lineDash: mark.dash, lineJoin: 'bevel' } as const;
      return { ...common, type: 'polyline', shape: { points: mark.points }, style };
    }
    case 'text': {
      const { text, at, align, size, halo } = mark;
      const font = { fontSize: size, fontWeight: weightOf(mark), fontFamily: FONT_FAMILY };
      const rim = halo && { stroke: halo, lineWidth: HALO_WIDTH };
      const style = { text, x: at[0], y: at[1], align, verticalAlign: 'middle', ...font, ...filled, ...rim } as const;
      return { type: 'text', style };
    }
  }
}

/** Plots as a figure that stands alone in a document: stacked, with titles, legends and the axis's name. */
function plotFigure(plots: readonly Plot[], axis: SharedAxis, isLog: (plot: Plot) => boolean): Picture {
  const view = { range: visibleRange(axis), whole: axis.whole, namesMarkers: true };
  let height = 0;
  const marks = plots.flatMap((plot) => {
    const head = heading(plot, height);
    const area = { x: LEFT, y: head.bottom, width: RIGHT - LEFT, height: plots.length === 1 ? 320 : 170 };
    height = area.y + area.height + FOOT;
    return [...head.marks, ...plotMarks(plot, { ...view, area, log: isLog(plot) }), ...ruler(axis, area)];
  });
  return { width: WIDTH, height, option: { graphic: marks.map(graphicOf) } };
}

export function savePlotItems(
  name: string,
  plots: () => readonly Plot[],
  axis: SharedAxis,
  isLog: (plot: Plot) => boolean,
): MenuItem[] {
  return saveChartItems(
    name,
    () => plotFigure(plots(), axis, isLog),
    () => plotTable(plots(), axis),
  );
}
