import { useViewStore } from './useViewStore.ts';
import { FONT_FAMILY, themeColours } from './colours.ts';

/** Hands the palette to the style sheets, so that canvases and CSS draw from one definition. */
export function applyTheme(): void {
  const { style } = document.documentElement;
  for (const [name, colour] of Object.entries(themeColours())) style.setProperty(`--${name}`, colour);
  style.setProperty('--font', FONT_FAMILY);
  style.colorScheme = useViewStore().dark ? 'dark' : 'light';
}
