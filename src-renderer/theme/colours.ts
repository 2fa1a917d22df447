import { useViewStore } from '../stores/useViewStore.ts';
import { DARK, LIGHT, type Palette, type ThemeColours } from '../../src-core/formats/plot/palette.ts';

export const FONT_FAMILY = '"Inter Variable", system-ui, sans-serif';

// Everything here reads the store, so whatever is computed from it follows the theme.
function palette(): Palette {
  return useViewStore().dark ? DARK : LIGHT;
}

export function themeColours(): ThemeColours {
  return palette().colours;
}

export function seriesColour(index: number): string {
  const { series } = palette();
  return series[index % series.length];
}

/** A run keeps its colour for life, since its id never changes. */
export function runColour(id: number): string {
  return seriesColour(Math.max(0, id - 1));
}

/** The warm start is grey; the passes take the series in order. */
export function stageColour(index: number): string {
  return index === 0 ? themeColours().muted : seriesColour(index - 1);
}
