/** A line under a 3D view: it names something drawn in that colour, and gives its number. */
export interface Reading {
  readonly colour: string;
  readonly label: string;
  readonly value: string;
  readonly tone?: 'good' | 'warning' | 'bad';
}
