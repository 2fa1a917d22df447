import { decimate } from '../../history/decimate.ts';
import { groupBy } from '../../math/groupBy.ts';
import type { ComponentLevel } from './Bounds.ts';
import type { Curve, Level, Plot, PlotColours } from './Plot.ts';
import type { Component, PlotKind } from './PlotKind.ts';
import { readingsOf, scaled } from './derivedSignals.ts';
import { prefixedUnit } from './prefixedUnit.ts';
import type { Trace } from './Trace.ts';

const uniqueBy = <T>(items: readonly T[], key: (item: T) => unknown): T[] =>
  [...groupBy(items, key).values()].map(([first]) => first);

function componentsOf(kind: PlotKind, trace: Trace, all: readonly Trace[]): readonly Component[] {
  const components = kind.components(trace, all);
  if (!kind.sparse && !trace.isSparse) return components;
  const readings = components.map((part) => ({ ...part, samples: readingsOf(part.samples) }));
  return kind.sparse ? readings.filter(({ samples }) => samples.t.length > 0) : readings;
}

/** Actuators with the same limit share a line; where they differ, each line says whose it is. */
function limitsOf(kind: PlotKind, traces: readonly Trace[], shown: (component: string) => boolean): Level[] {
  const all = traces.flatMap(({ bounds }) => bounds?.levels[kind.id] ?? []);
  const relevant = all.filter(({ component }) => component === undefined || shown(component));
  const sameKind = (a: ComponentLevel): ComponentLevel[] => relevant.filter((b) => b.label === a.label);
  return uniqueBy(relevant, ({ value }) => value).map((limit) => {
    const others = sameKind(limit);
    const owners = new Set(others.filter(({ value }) => value === limit.value).map(({ component }) => component));
    const shared = others.every(({ component }) => owners.has(component));
    return shared ? limit : { ...limit, label: `${limit.label}, ${[...owners].join(', ')}:` };
  });
}

/** All of a plot but its name, whatever the layout. */
function plotOf(
  kind: PlotKind,
  traces: readonly Trace[],
  curves: readonly Curve[],
  shown: (component: string) => boolean,
): Omit<Plot, 'id' | 'title'> {
  const { log, decades, clipsPeaks, levels = [] } = kind;
  const bounds = traces.flatMap((trace) => trace.bounds ?? []);
  const extremes = (): number[] =>
    curves.flatMap(({ samples, role }) => (role ? [] : [...decimate(samples, 1).values]));
  return {
    unit: prefixedUnit(kind.unit(traces[0]), extremes),
    log,
    decades,
    clipsPeaks,
    curves,
    limits: [...levels, ...limitsOf(kind, traces, shown)],
    bands: uniqueBy(
      bounds.flatMap(({ bands }) => bands[kind.id] ?? []),
      (band) => Object.values(band).join(),
    ),
    markers: uniqueBy(
      bounds.flatMap(({ goalChanges }) => goalChanges),
      ({ at }) => at,
    ),
  };
}

/** One trace: a colour for each component, with what was planned, requested or estimated beside it. */
export function plotAlone(kind: PlotKind, trace: Trace, colours: PlotColours): Plot {
  const components = componentsOf(kind, trace, [trace]);
  const curves = components.map(({ name, samples, total }, i): Curve => {
    const own = components.length === 1 ? trace.colour : colours.series(i);
    return { label: name, samples, held: kind.held, colour: total ? colours.muted : own };
  });
  const { samples: companionsOf, mirrored, ...style } = kind.companion ?? { samples: undefined, role: '' };
  const companions = (companionsOf?.(trace) ?? []).slice(0, curves.length).flatMap((samples, i) =>
    (mirrored ? [samples, scaled(samples, -1)] : [samples]).map((side) => ({
      ...curves[i],
      ...style,
      ...(curves.length === 1 && { colour: colours.muted }),
      label: `${curves[i].label} ${style.role}`.trim(),
      samples: side,
    })),
  );
  return { id: kind.id, title: kind.title, ...plotOf(kind, [trace], [...curves, ...companions], () => true) };
}

/** Several traces: colour is the trace's, so each component gets a plot of its own. */
export function plotsOverlaid(kind: PlotKind, traces: readonly Trace[]): Plot[] {
  const having = traces.filter((trace) => kind.has(trace, traces));
  const parts = having.flatMap((trace) => componentsOf(kind, trace, traces).map((part) => ({ ...part, trace })));
  return uniqueBy(parts, ({ name }) => name).map(({ name }) => {
    const curves = parts
      .filter((part) => part.name === name)
      .map(({ samples, trace: { label, colour, dash, faint } }) => {
        return { label, shortLabel: '', colour, dash, faint, samples, held: kind.held };
      });
    return {
      id: `${kind.id} ${name}`.trim(),
      title: name ? `${kind.title} · ${name}` : kind.title,
      ...plotOf(kind, having, curves, (component) => component === name),
    };
  });
}
