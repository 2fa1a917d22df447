import { decimate } from '../../history/decimate.ts';
import { formatQuantity } from '../../math/formatQuantity.ts';
import { clamp } from '../../math/units.ts';
import { formatTick } from '../plot/formatTick.ts';
import type { Band, Curve, Level, Marker, Plot, Range } from '../plot/Plot.ts';
import { markersInView } from '../plot/markersInView.ts';
import { roundStep, ticksWithin, valuesToScale } from '../plot/verticalScale.ts';
import { html, type Content, type Html } from '../../writers/html.ts';
import { swatch } from './parts.ts';
import { scaleOf } from './scaleOf.ts';

/** A filled band between two curves, in SI units. */
export interface Area {
  readonly label: string;
  readonly colour: string;
  readonly opacity: number;
  readonly t: readonly number[];
  readonly low: readonly number[];
  readonly high: readonly number[];
}

export interface Frame {
  readonly axisName: string;
  readonly extent: Range;
  /** Half the width of the page. */
  readonly narrow?: boolean;
  readonly tall?: boolean;
  /** Which axis counts things, and so has only whole numbers. */
  readonly whole?: 'x' | 'y';
  /** Stretches to shade, such as eclipses. */
  readonly shaded?: readonly Range[];
}

interface Box {
  readonly right: number;
  readonly bottom: number;
  x(at: number): number;
  y(shownValue: number): number;
}

const [LEFT, TOP, RIGHT, BOTTOM] = [54, 14, 14, 36];
const LETTER_WIDTH = 5.8;
const LINE_HEIGHT = 17;
const DASHES = { solid: 'none', dashed: '5 3', dotted: '1.5 2.5' };

const pixel = (value: number): number => Math.round(value * 10) / 10;

/** A value that is not finite breaks the line. */
function pathOf(t: ArrayLike<number>, values: ArrayLike<number>, box: Box, held = false): string {
  let path = '';
  for (let i = 0, drawing = false; i < t.length; i++) {
    const [x, y] = [box.x(t[i]), box.y(values[i])];
    if (!Number.isFinite(values[i])) drawing = false;
    else if (drawing) path += held ? `H${x}V${y}` : `L${x} ${y}`;
    else [path, drawing] = [`${path}M${x} ${y}h0`, true];
  }
  return path;
}

function areaShape({ t, low, high, colour, opacity }: Area, box: Box): Html {
  const edge = (values: readonly number[]): string[] =>
    t.flatMap((at, i) => (Number.isFinite(low[i] + high[i]) ? `${box.x(at)},${box.y(values[i])}` : []));
  return html`<polygon
    points="${[...edge(high), ...edge(low).reverse()].join(' ')}"
    style="fill:${colour}"
    opacity="${opacity}"
  />`;
}

/** A window too short to see is widened to a sliver. */
function bandShape({ from, until, value }: Band, size: number, box: Box): Html {
  const [left, top] = [box.x(from), box.y(value / size)];
  const right = Math.max(box.x(until), left + 1.5);
  return html`<path class="required" d="M${left} ${box.bottom}V${top}H${right}V${box.bottom}z" /><path
      class="required-top"
      d="M${left} ${top}H${right}"
    />`;
}

function limitLines(limits: readonly Level[], unit: string, box: Box): Content {
  const taken: number[] = [];
  return limits.map(({ label, value, mirrored, soft }) => {
    // Labels of limits that lie close together go side by side.
    const y = box.y(value);
    const crowded = taken.some((other) => Math.abs(other - y) < LINE_HEIGHT);
    taken.push(y);
    const text = value === 0 ? label : `${label} ${mirrored ? '±' : ''}${formatQuantity(value, unit)}`;
    const x = box.right - 4 - (crowded ? 150 : 0);
    const levels = (mirrored ? [value, -value] : [value]).map((level) => `M${LEFT} ${box.y(level)}H${box.right}`);
    return html`<g class="limit ${soft ? 'soft' : ''}"
      ><path d="${levels.join('')}" /><text class="over" x="${x}" y="${y - 4}" text-anchor="end">${text}</text></g
    >`;
  });
}

function markerLines(markers: readonly Marker[], [from, to]: Range, box: Box): Content {
  const shown = markersInView(markers, [from, to], box.right - LEFT);
  return shown.map(({ at, label }, i) => {
    const next = shown.slice(i + 1).find((marker) => marker.label);
    const letters = Math.floor(((next ? box.x(next.at) : box.right) - box.x(at) - 8) / LETTER_WIDTH);
    const text = label && letters > 3 && (label.length > letters ? `${label.slice(0, letters - 1)}…` : label);
    return html`<path
        class="marker"
        d="M${box.x(at)} ${text ? 0 : TOP}V${box.bottom}"
        opacity="${label ? 1 : 0.35}"
      />${text && html`<text class="over" x="${box.x(at) + 4}" y="${TOP - 4}">${text}</text>`}`;
  });
}

function legend(curves: readonly Curve[], areas: readonly Area[]): Content {
  const roles = curves.filter(({ role }, i) => role && curves.findIndex((other) => other.role === role) === i);
  return [
    curves
      .filter(({ label, role }) => label && !role)
      .map(({ label, colour }) => html`<span>${swatch(colour)}${label}</span>`),
    roles.map(({ role, dash }) => html`<span><i class="role ${dash ?? 'faint'}"></i>${role}</span>`),
    areas
      .filter(({ label }) => label)
      .map(
        ({ label, colour, opacity }) =>
          html`<span><i class="area" style="background:${colour};opacity:${opacity}"></i>${label}</span>`,
      ),
  ];
}

/** A plot as a captioned picture that needs no script, so that it prints and can be mailed. */
export function svgPlot(plot: Plot, frame: Frame, areas: readonly Area[] = []): Html {
  const { unit, size } = plot.unit;
  const log = plot.log === true;
  const [width, height] = [frame.narrow ? 428 : 880, frame.tall ? 246 : 182];
  const [from, to] = frame.extent[1] > frame.extent[0] ? frame.extent : [frame.extent[0], frame.extent[0] + 1];

  const lines = plot.curves.map((curve) => {
    const { t, values } = decimate(curve.samples, width / 2);
    return { curve, t, values: values.map((value) => value / size) };
  });
  const bands = areas.map((area) => ({
    ...area,
    low: area.low.map((v) => v / size),
    high: area.high.map((v) => v / size),
  }));
  const limits = plot.limits.map((limit) => ({ ...limit, value: limit.value / size }));
  const drawn = [...lines.map(({ values }) => values), ...bands.flatMap(({ low, high }) => [low, high])];
  const { range, ticks, shownLimits } = scaleOf(valuesToScale(plot, drawn, [from, to]), limits, {
    log,
    ticks: frame.tall ? 6 : 4,
    whole: frame.whole === 'y',
  });

  const warp = (value: number): number => (log ? Math.log10(Math.max(value, Number.MIN_VALUE)) : value);
  const [low, high] = range.map(warp);
  const [right, bottom] = [width - RIGHT, height - BOTTOM];
  const box: Box = {
    right,
    bottom,
    x: (at) => pixel(LEFT + (right - LEFT) * clamp((at - from) / (to - from), 0, 1)),
    y: (value) => pixel(bottom - (bottom - TOP) * clamp((warp(value) - low) / (high - low), 0, 1)),
  };
  const timeStep = roundStep((to - from) / (frame.narrow ? 6 : 12));
  const times = ticksWithin([from, to], frame.whole === 'x' ? Math.max(1, timeStep) : timeStep);

  const offScale = limits
    .filter((limit) => !shownLimits.includes(limit) && !limit.soft)
    .map(({ label, value }) => html`<span>${label} ${formatQuantity(value, unit)}, off the scale</span>`);
  const picture = [
    frame.shaded?.map(
      ([a, b]) => html`<path class="shade" d="M${box.x(a)} ${TOP}H${box.x(b)}V${bottom}H${box.x(a)}z" />`,
    ),
    html`<path class="grid" d="${ticks.map(({ level }) => `M${LEFT} ${box.y(level)}H${right}`)}" />`,
    html`<path class="axis" d="M${LEFT} ${bottom}H${right}${times.map((at) => `M${box.x(at)} ${bottom}v4`)}" />`,
    ticks.map(
      ({ level, label }) => html`<text x="${LEFT - 8}" y="${box.y(level) + 4}" text-anchor="end">${label}</text>`,
    ),
    times.map((at) => html`<text x="${box.x(at)}" y="${bottom + 17}" text-anchor="middle">${formatTick(at)}</text>`),
    html`<text x="${(LEFT + right) / 2}" y="${height - 4}" text-anchor="middle">${frame.axisName}</text>`,
    plot.bands?.map((band) => bandShape(band, size, box)),
    bands.map((band) => areaShape(band, box)),
    lines
      .toSorted((a, b) => Number(b.curve.faint ?? false) - Number(a.curve.faint ?? false))
      .map(({ curve: { colour, dash = 'solid', faint, held }, t, values }) => {
        return html`<path
          class="curve ${faint ? 'faint' : ''}"
          style="stroke:${colour}"
          stroke-dasharray="${DASHES[dash]}"
          d="${pathOf(t, values, box, held)}"
        />`;
      }),
    markerLines(plot.markers, [from, to], box),
    limitLines(shownLimits, unit, box),
  ];
  return html`<figure class="${frame.narrow ? 'narrow' : ''}">
    <figcaption>
      <b>${plot.title}</b>${unit && html`<span>(${unit})</span>`}<span class="legend"
        >${legend(plot.curves, areas)}${Boolean(plot.bands?.length) && html`<span><i class="area required"></i>required</span>`}${offScale}</span
      >
    </figcaption>
    <svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${plot.title}, against ${frame.axisName}">
      ${picture}
    </svg>
  </figure>`;
}
