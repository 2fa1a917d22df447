/** Each colour is also a CSS variable of the same name. Text colours keep 4.5:1 on all three backgrounds. */
export interface ThemeColours {
  /** Side panes and bars. */
  readonly background: string;
  /** Where the work is: plots, tables, inputs. */
  readonly surface: string;
  /** Hovered rows and plain buttons. */
  readonly raised: string;
  readonly border: string;
  readonly grid: string;
  readonly text: string;
  readonly muted: string;
  readonly accent: string;
  readonly good: string;
  readonly warning: string;
  readonly bad: string;
}

export interface Palette {
  readonly colours: ThemeColours;
  /** After Okabe and Ito's set for colour-blind readers, shaded to stand out from the surface. None is grey: that is for references. */
  readonly series: readonly string[];
  /** From low to high, after viridis, less the end that would fade into the surface. */
  readonly ramp: readonly string[];
}

export const LIGHT: Palette = {
  colours: {
    background: '#f5f6f8',
    surface: '#ffffff',
    raised: '#eaedf1',
    border: '#d5d9e0',
    grid: '#eceef2',
    text: '#1b2029',
    muted: '#565f6e',
    accent: '#1660c4',
    good: '#0b6e4f',
    warning: '#8a5200',
    bad: '#b8261c',
  },
  series: ['#0072b2', '#d55e00', '#009e73', '#c2649a', '#d49400', '#3fa5de', '#5b4aa8', '#8a5a2e'],
  ramp: ['#461a70', '#34619b', '#1c958c', '#62b14a', '#cfa800'],
};

export const DARK: Palette = {
  colours: {
    background: '#1a1e25',
    surface: '#13161b',
    raised: '#272d37',
    border: '#323945',
    grid: '#232831',
    text: '#e1e5ec',
    muted: '#9da7b6',
    accent: '#72b0ff',
    good: '#52d0a0',
    warning: '#f0b754',
    bad: '#ff8c82',
  },
  series: ['#56b4e9', '#f08a3c', '#22bd90', '#e08fbd', '#f0e442', '#4f86f0', '#b7a6ff', '#d9b38c'],
  ramp: ['#8d62d9', '#4d94dd', '#2bbfae', '#8ad85a', '#fde725'],
};

/** The colour that share of the way along a ramp of `#rrggbb` stops. */
export function rampColour(ramp: readonly string[], share: number): string {
  const place = share * (ramp.length - 1);
  const stop = Math.min(Math.floor(place), ramp.length - 2);
  const channels = [1, 3, 5].map((at) => {
    const [from, to] = [ramp[stop], ramp[stop + 1]].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(from + (to - from) * (place - stop));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
