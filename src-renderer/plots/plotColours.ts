import type { PlotColours } from '../../src-core/formats/plot/Plot.ts';
import { seriesColour, stageColour, themeColours } from '../theme/colours.ts';

export function plotColours(): PlotColours {
  return { ...themeColours(), series: seriesColour, stage: stageColour };
}
