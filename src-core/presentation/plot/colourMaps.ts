import { intervalAt } from '../../math/intervalAt.ts';
import { clamp } from '../../math/units.ts';

/** A `#rrggbb` colour for each share from 0 to 1. */
export type ColourMap = (share: number) => string;

type Channel = (share: number) => number;

function fromChannels(...channels: [red: Channel, green: Channel, blue: Channel]): ColourMap {
  const byte = (level: number): string =>
    Math.round(255 * clamp(level, 0, 1))
      .toString(16)
      .padStart(2, '0');
  return (share) => `#${channels.map((channel) => byte(channel(clamp(share, 0, 1)))).join('')}`;
}

function through(shares: readonly number[], levels: readonly number[]): Channel {
  return (share) => {
    const i = intervalAt(shares, share);
    return levels[i] + ((levels[i + 1] - levels[i]) * (share - shares[i])) / (shares[i + 1] - shares[i]);
  };
}

/** Dark blue through cyan and yellow to dark red, as in Matplotlib. */
export const jet: ColourMap = fromChannels(
  through([0, 0.35, 0.66, 0.89, 1], [0, 0, 1, 1, 0.5]),
  through([0, 0.125, 0.375, 0.64, 0.91, 1], [0, 0, 1, 1, 0, 0]),
  through([0, 0.11, 0.34, 0.65, 1], [0.5, 1, 1, 0, 0]),
);

/** Black through violet and red to yellow: gnuplot's default palette. */
export const gnuplot: ColourMap = fromChannels(
  Math.sqrt,
  (share) => share ** 3,
  (share) => Math.sin(2 * Math.PI * share),
);
