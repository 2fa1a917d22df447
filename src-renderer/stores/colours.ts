import { shallowReactive } from 'vue';
import { useProjectStore } from './useProjectStore.ts';
import { useViewStore } from './useViewStore.ts';
import { DARK, LIGHT, rampColour, type Palette, type ThemeColours } from '../../src-core/presentation/plot/palette.ts';

/** Saved pictures name it too. ECharts would write quotes into an SVG file unescaped, so it has none. */
export const FONT_FAMILY = 'Inter Variable, Inter, Helvetica, Arial, sans-serif';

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

/** For each run that took another's place, the id from which its colour comes. */
const inherited = shallowReactive(new Map<string, number>());
const keyOf = (id: number): string => `${useProjectStore().state.key} ${id}`;

/** So that a curve does not change colour each time that it is replanned. */
export function inheritColour(id: number, from: number): void {
  inherited.set(keyOf(id), inherited.get(keyOf(from)) ?? from);
}

/** A run keeps its colour for life, since its id never changes. The runs of a sweep shade from first to last. */
export function runColour(id: number): string {
  const { runs } = useProjectStore();
  const group = runs.find((run) => run.id === id)?.sweep?.group;
  const family = group === undefined ? [] : runs.filter(({ sweep }) => sweep?.group === group);
  if (family.length < 2) return seriesColour(Math.max(0, (inherited.get(keyOf(id)) ?? id) - 1));
  return rampColour(palette().ramp, family.findIndex((run) => run.id === id) / (family.length - 1));
}

/** The warm start is grey; the passes take the series in order. */
export function stageColour(index: number): string {
  return index === 0 ? themeColours().muted : seriesColour(index - 1);
}
