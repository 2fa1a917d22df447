import { decimate } from '../../history/decimate.ts';
import type { ComponentLimit } from './Bounds.ts';
import type { Curve, Limit, Marker, Plot, PlotColours, Unit } from './Plot.ts';
import type { PlotKind } from './plotKinds.ts';
import { prefixedUnit } from './prefixedUnit.ts';
import type { Trace } from './Trace.ts';

const uniqueBy = <T>(items: readonly T[], key: (item: T) => unknown): T[] =>
  items.filter((item, i) => items.findIndex((other) => key(other) === key(item)) === i);

const unitFor = ({ unit }: PlotKind, curves: readonly Curve[]): Unit =>
  prefixedUnit(unit, () => curves.flatMap(({ samples }) => [...decimate(samples, 1).values]));

/** Actuators with the same limit share a line; where they differ, each line says whose it is. */
function limitsOf(kind: PlotKind, traces: readonly Trace[], shown: (component: string) => boolean): Limit[] {
  const all = traces.flatMap(({ bounds }) => bounds?.limits[kind.id] ?? []);
  const relevant = all.filter(({ component }) => component === undefined || shown(component));
  const sameKind = (a: ComponentLimit): ComponentLimit[] => relevant.filter((b) => b.label === a.label);
  return uniqueBy(relevant, ({ value }) => value).map((limit) => {
    const others = sameKind(limit);
    const owners = new Set(others.filter(({ value }) => value === limit.value).map(({ component }) => component));
    const shared = others.every(({ component }) => owners.has(component));
    return shared ? limit : { ...limit, label: `${limit.label}, ${[...owners].join(', ')}:` };
  });
}

function markersOf(traces: readonly Trace[]): Marker[] {
  return uniqueBy(
    traces.flatMap(({ bounds }) => bounds?.goalChanges ?? []),
    ({ at }) => at,
  );
}

/** One trace: a colour for each component, with what was planned, requested or estimated beside it. */
export function plotAlone(kind: PlotKind, trace: Trace, colours: PlotColours): Plot {
  const components = kind.components(trace, [trace]);
  const curves = components.map(({ name, samples, total }, i): Curve => {
    const own = components.length === 1 ? trace.colour : colours.series(i);
    return { label: name, samples, held: kind.held, colour: total ? colours.muted : own };
  });
  const { samples: companionsOf, ...style } = kind.companion ?? { samples: undefined, role: '' };
  const companions = (companionsOf?.(trace) ?? []).slice(0, curves.length).map((samples, i) => ({
    ...curves[i],
    ...style,
    ...(curves.length === 1 && { colour: colours.muted }),
    label: `${curves[i].label} ${style.role}`.trim(),
    samples,
  }));
  return {
    id: kind.id,
    title: kind.title,
    unit: unitFor(kind, curves),
    log: kind.log,
    decades: kind.decades,
    curves: [...curves, ...companions],
    limits: limitsOf(kind, [trace], () => true),
    markers: markersOf([trace]),
  };
}

/** Several traces: colour is the trace's, so each component gets a plot of its own. */
export function plotsOverlaid(kind: PlotKind, traces: readonly Trace[]): Plot[] {
  const having = traces.filter((trace) => kind.has(trace, traces));
  const parts = having.flatMap((trace) => kind.components(trace, traces).map((part) => ({ ...part, trace })));
  return uniqueBy(parts, ({ name }) => name).map(({ name }) => {
    const curves = parts
      .filter((part) => part.name === name)
      .map(({ samples, trace: { label, colour, dash, faint } }) => {
        return { label, shortLabel: '', colour, dash, faint, samples, held: kind.held };
      });
    return {
      id: `${kind.id} ${name}`.trim(),
      title: name ? `${kind.title} · ${name}` : kind.title,
      unit: unitFor(kind, curves),
      log: kind.log,
      decades: kind.decades,
      curves,
      limits: limitsOf(kind, having, (component) => component === name),
      markers: markersOf(having),
    };
  });
}
