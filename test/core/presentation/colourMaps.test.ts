import { expect, test } from 'vitest';
import { gnuplot, jet } from '../../../src-core/presentation/plot/colourMaps.ts';

const SHARES = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1];

test.each([
  ['jet', jet, ['#000080', '#0000f3', '#00b2ff', '#7bff7b', '#ffc600', '#f30900', '#800000']],
  ['gnuplot', gnuplot, ['#000000', '#510096', '#8c07f3', '#b42000', '#d55700', '#f2ba00', '#ffff00']],
])('%s has the colours of Matplotlib, to one level in 255', (_, map, expected) => {
  const levels = (colours: string[]) =>
    colours.flatMap((colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)));
  expect(levels(SHARES.map(map))).toEqual(levels(expected).map((level) => expect.closeTo(level, -0.4)));
});
