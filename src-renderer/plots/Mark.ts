/** What a plot is drawn from, in pixels from its top left. The window paints marks, and a saved figure holds the same ones. */
export type Mark = LineMark | BoxMark | DotMark | TextMark;

export type Point = [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Paint {
  readonly colour: string;
  readonly opacity?: number;
  /** Nothing of the mark shows outside it. */
  readonly clip?: Box;
}

export interface LineMark extends Paint {
  readonly kind: 'line';
  readonly points: Point[];
  readonly width: number;
  readonly dash?: number[];
}

export interface BoxMark extends Paint {
  readonly kind: 'box';
  readonly box: Box;
}

export interface DotMark extends Paint {
  readonly kind: 'dot';
  readonly at: Point;
  readonly radius: number;
}

export interface TextMark extends Paint {
  readonly kind: 'text';
  readonly text: string;
  /** Halfway up the letters. */
  readonly at: Point;
  readonly align: 'left' | 'center' | 'right';
  readonly size: number;
  readonly bold?: boolean;
  /** The colour of a rim that keeps it readable over lines. */
  readonly halo?: string;
}
