import type { Samples } from '../../history/decimate.ts';
import { formatIn, formatSeconds } from '../../math/formatQuantity.ts';
import { isKept } from '../../requirements/limits/Limit.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import type { Spacecraft } from '../../spacecraft/Spacecraft.ts';
import type { History } from '../../history/History.ts';
import type { Content } from '../../writers/html.ts';
import { componentsOf } from '../plot/derivedSignals.ts';
import { prefixedUnit } from '../plot/prefixedUnit.ts';
import { caption, meter, section, table } from './parts.ts';

function peakOf({ t, values, stride = 1, offset = 0 }: Samples): { size: number; time: number } {
  let peak = { size: 0, time: t[0] };
  for (let row = 0; row < t.length; row++) {
    const size = Math.abs(values[row * stride + offset]);
    if (size > peak.size) peak = { size, time: t[row] };
  }
  return peak;
}

/** How hard each actuator is driven, and how often each wheel reverses. */
export function actuatorSection(
  spacecraft: Spacecraft,
  history: History,
  zeroCrossings: readonly number[] = [],
): Content {
  const rows = new ActuatorLayout(spacecraft).groups.flatMap(({ kind, name, signal, unit, actuators }) =>
    componentsOf(history, signal)
      .slice(0, actuators.length)
      .map((samples, i): Content[] => {
        const [peak, limit] = [peakOf(samples), actuators[i].maxCommand];
        const shown = prefixedUnit({ unit, size: 1 }, () => [Number.isFinite(limit) ? limit : peak.size]);
        const share = peak.size / limit;
        const tone = !isKept(share - 1) ? 'bad' : isKept(1 - share) ? 'warning' : 'plain';
        return [
          `${name[0].toUpperCase()}${name.slice(1)} ${i + 1}`,
          formatIn(peak.size, shown),
          formatSeconds(peak.time),
          ...(Number.isFinite(limit) ? [formatIn(limit, shown), meter(share, tone)] : ['none', '–']),
          ...(zeroCrossings.length > 0 ? [kind === 'wheel' ? String(zeroCrossings[i]) : '–'] : []),
        ];
      }),
  );
  const header = [
    'Actuator',
    'Peak command',
    'At',
    'Limit',
    'Share of the limit',
    ...(zeroCrossings.length > 0 ? ['Zero crossings'] : []),
  ];
  return (
    rows.length > 0 &&
    section(
      'Actuators',
      table(header, rows),
      caption(
        'Peaks are taken at the recorded times. The limit is that of the hardware, of which a plan uses only a share.',
      ),
    )
  );
}
