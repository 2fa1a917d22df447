import { DARK, LIGHT } from '../../../src-core/presentation/plot/palette.ts';

/** Space is dark in either theme, so the globe has colours of its own. Whatever has a colour also has a caption. */
export const PALETTE = {
  space: '#070b14',
  ocean: '#1d3d5c',
  /** The imagery is dimmed so that thin lines stand out against it. */
  earthBrightness: 0.8,
  coast: '#cfe6fa',
  border: '#ffe9c4',
  orbit: '#dfe7f3',
  orbitInShadow: '#7f8db0',
  groundTrack: '#dfe7f3',
  bus: '#f1ece0',
  inset: '#33508f',
  bodyAxis: '#c5cedd',
  boresight: '#4de1ff',
  instrument: '#9fd8e8',
  target: '#ff8fe0',
  siteLeftOut: '#aab4c4',
  siteAsked: '#ffffff',
  sun: '#ffd84d',
  field: '#b3a6ff',
  nadir: '#a9b7cc',
  sensor: '#b9e769',
  blindSensor: '#aab4c4',
  keepOut: '#ffb454',
  keepIn: '#5fe0b0',
  pointer: '#ffffff',
  broken: '#ff4545',
} as const;

/** A run's colour as the dark theme has it: the light theme's deeper shades would be lost against space. */
export function againstSpace(colour: string): string {
  return colour === LIGHT.colours.muted ? DARK.colours.muted : (DARK.series[LIGHT.series.indexOf(colour)] ?? colour);
}
