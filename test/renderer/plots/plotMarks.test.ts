import { describe, expect, it, vi } from 'vitest';
import { LIGHT } from '../../../src-core/presentation/plot/palette.ts';
import { plotMarks } from '../../../src-renderer/plots/plotMarks.ts';

vi.mock('../../../src-renderer/stores/colours.ts', () => ({
  FONT_FAMILY: 'sans-serif',
  themeColours: () => LIGHT.colours,
}));

const area = { x: 50, y: 10, width: 400, height: 200 };
const curve = (values, more = {}) => ({
  label: 'a',
  colour: 'teal',
  samples: { t: Float64Array.from(values, (_, i) => i), values: Float64Array.from(values) },
  ...more,
});

function draw(plot, view = {}) {
  const blank = { id: 'p', title: 'P', unit: { unit: 'mm', size: 1e-3 }, limits: [], markers: [] };
  const marks = plotMarks({ ...blank, ...plot }, { range: [0, 4], log: false, area, namesMarkers: true, ...view });
  const texts = marks.filter(({ kind }) => kind === 'text');
  return {
    marks,
    words: texts.map(({ text }) => text),
    heightOf: (tick) => texts.find(({ text }) => text === tick).at[1],
    inColour: (wanted) => marks.filter(({ kind, colour }) => kind !== 'text' && colour === wanted),
  };
}

describe('the marks of a plot', () => {
  it('put a value level with the tick that names it, in the unit that is shown', () => {
    const { inColour, heightOf } = draw({ curves: [curve([0, 0.004, 0.002, 0.006, 0])] });
    const [{ points }] = inColour('teal');
    expect(points.map(([x]) => x)).toEqual([50, 150, 250, 350, 450]);
    ['0', '4', '2', '6'].forEach((tick, i) => expect(points[i][1]).toBeCloseTo(heightOf(tick), 9));
  });

  it('do so on a logarithmic scale, where a zero lies on the floor', () => {
    const { inColour, heightOf } = draw({ curves: [curve([0.1, 0.01, 0.001, 0, 0])] }, { log: true });
    const [{ points }] = inColour('teal');
    ['100', '10', '1', '0'].forEach((tick, i) => expect(points[i][1]).toBeCloseTo(heightOf(tick), 9));
    expect(points[3][1]).toBe(210);
  });

  it('keep a held value until the next sample', () => {
    const [{ points }] = draw({ curves: [curve([0.001, 0.002], { held: true })] }).inColour('teal');
    expect(points).toEqual([points[0], [150, points[0][1]], [150, points[2][1]]]);
    expect(points[2][1]).toBeLessThan(points[0][1]);
  });

  it('end at the edges when the view lies between two samples', () => {
    const { inColour, heightOf } = draw({ curves: [curve([0, 0.004])] }, { range: [0.5, 0.500001] });
    const level = expect.closeTo(heightOf('2'), 2);
    expect(inColour('teal')[0].points).toEqual([
      [49, level],
      [451, level],
    ]);
  });

  it('break a line at a gap, and show a lone sample as a dot', () => {
    const drawn = draw({ curves: [curve([0.001, 0.002, NaN, 0.003, NaN])] }).inColour('teal');
    expect(drawn).toMatchObject([{ kind: 'line', points: { length: 2 } }, { kind: 'dot' }]);
  });

  it('draw a limit on both sides where it holds on both, and name one that is off the scale', () => {
    const limits = [
      { label: 'Limit', value: 0.004, mirrored: true },
      { label: 'Far', value: 5 },
    ];
    const { inColour, heightOf, words } = draw({ curves: [curve([-0.003, 0.003])], limits });
    const heights = inColour(LIGHT.colours.bad).map(({ points }) => points[0][1]);
    expect(heights).toHaveLength(2);
    ['4', '−4'].forEach((tick, i) => expect(Math.abs(heights[i] - heightOf(tick))).toBeLessThanOrEqual(0.5));
    expect(words).toEqual(expect.arrayContaining(['Limit 4', 'Far 5000, off scale']));
  });

  it('shade a required window up to its value, and widen one that is too short to see', () => {
    const bands = [
      { from: 1, until: 2, value: 0.002 },
      { from: 3, until: 3, value: 0.002 },
    ];
    const { marks, heightOf } = draw({ curves: [curve([0, 0.004])], bands });
    const boxes = marks.filter(({ kind }) => kind === 'box').map(({ box }) => box);
    expect(boxes).toMatchObject([
      { x: 150, width: 100, y: expect.closeTo(heightOf('2'), 9) },
      { x: 350, width: 1.5 },
    ]);
  });

  it('cut the name of a marker short of the next one', () => {
    const markers = [
      { at: 0, label: 'A goal with a very long name indeed' },
      { at: 1, label: 'Next' },
    ];
    const { words } = draw({ curves: [curve([0, 0.004])], markers });
    expect(words).toEqual(expect.arrayContaining([expect.stringMatching(/^A goal.{0,18}…$/), 'Next']));
  });

  it('draw the curve under the pointer last, and fade the others', () => {
    const curves = [curve([0, 1]), curve([1, 0], { label: 'b', colour: 'pink' })];
    const lines = draw({ curves }, { spotlit: 'a' }).marks.filter(({ clip }) => clip);
    expect(lines).toMatchObject([
      { colour: 'pink', opacity: 0.15 },
      { colour: 'teal', opacity: 1 },
    ]);
  });
});
