import type { PlotColours } from '../../src-core/presentation/plot/Plot.ts';
import { seriesColour, stageColour, themeColours } from '../stores/colours.ts';

export function plotColours(): PlotColours {
  return { ...themeColours(), series: seriesColour, stage: stageColour };
}
