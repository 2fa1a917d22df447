import type { Samples } from '../../history/decimate.ts';
import { formatAngle, formatQuantity, formatSeconds } from '../../math/formatQuantity.ts';
import { plotAlone } from '../plot/buildPlots.ts';
import { coneMargins } from '../plot/derivedSignals.ts';
import { PLOT_KINDS } from '../plot/plotKinds.ts';
import type { Trace } from '../plot/Trace.ts';
import { html, type Content } from '../../writers/html.ts';
import { caption, meter, section, table, toneMark } from './parts.ts';
import { REPORT_COLOURS } from './reportStyle.ts';

const LIMITED = ['rateSize', 'rodCommand', 'wheelCommand', 'torquerCommand', 'wheelMomentum'];
/** A share of a limit, or radians into a cone. The planner by default counts this much over as kept. */
const SLACK = 0.002;

/** The first sample with the highest score, if any has one. */
function highest(
  { t, values, stride = 1, offset = 0 }: Samples,
  score: (value: number) => number,
): { score: number; at?: number } {
  let best: { score: number; at?: number } = { score: -Infinity };
  for (let row = 0; row < t.length; row++) {
    const candidate = score(values[row * stride + offset]);
    if (candidate > best.score) best = { score: candidate, at: t[row] };
  }
  return best;
}

function limitRows(trace: Trace): Content[][] {
  const kinds = PLOT_KINDS.filter((kind) => LIMITED.includes(kind.id) && kind.has(trace, [trace]));
  return kinds.flatMap((kind) => {
    const { unit, size } = plotAlone(kind, trace, REPORT_COLOURS).unit;
    return kind.components(trace, [trace]).flatMap(({ name, samples }, index) => {
      const limit = trace.bounds?.limits[kind.id]?.find(({ soft, component }) => !soft && (component ?? name) === name);
      const { score: peak, at } = highest(samples, Math.abs);
      if (!limit || at === undefined) return [];
      const share = peak / limit.value;
      const tone = share > 1 + SLACK ? 'bad' : share > 1 - SLACK ? 'warning' : 'plain';
      const [shownPeak, shownLimit] = [peak, limit.value].map((value) => formatQuantity(value / size, unit));
      return [
        [
          name ? kind.title.replace(/^\w+/, `$& ${index + 1}`) : kind.title,
          shownPeak,
          formatSeconds(at),
          shownLimit,
          meter(share, tone),
        ],
      ];
    });
  });
}

function coneRows({ history, bounds }: Trace): Content[][] {
  return (bounds?.cones ?? []).map((cone) => {
    const { score: depth, at } = highest(coneMargins(history, cone), (margin) => -margin);
    if (at === undefined) return [cone.label, 'does not apply in this run', '–'];
    const tone = depth <= 0 ? 'good' : depth * Math.sin(cone.halfAngle(at)) <= SLACK ? 'warning' : 'bad';
    return [html`${toneMark(tone)}${cone.label}`, formatAngle(-depth), formatSeconds(at)];
  });
}

/** How near the run comes to each of its limits. */
export function marginSection(trace: Trace): Content {
  const [limits, cones] = [limitRows(trace), coneRows(trace)];
  return (
    limits.length + cones.length > 0 &&
    section(
      'Margins',
      limits.length > 0 && table(['Quantity', 'Peak', 'At', 'Limit', 'Share of the limit'], limits),
      cones.length > 0 && table(['Cone', 'Least clearance', 'At'], cones),
      caption(
        "Taken at the recorded times. An actuator's limit is that of the hardware, of which a plan uses only a share.",
      ),
    )
  );
}
