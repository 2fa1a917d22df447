import type { Mission } from '../../guidance/Mission.ts';
import { countOf } from '../../math/countOf.ts';
import { formatNumber, formatSeconds } from '../../math/formatQuantity.ts';
import type { Scheduled } from '../../schedule/Schedule.ts';
import { html, type Content } from '../../writers/html.ts';
import { prose, section, table } from './parts.ts';

/** What is done and when, and why the rest is not. */
export function scheduleSection({ schedule }: Scheduled, { orbit }: Mission): Content {
  if (!schedule) return null;
  const { placed, leftOut, value, asked } = schedule;
  const taken = placed.map(({ name, pinned, from, to, value: worth }) => [
    html`${name}${pinned && html` <small>fixed start</small>`}`,
    orbit.start.plus(Math.round(from)).toText(),
    formatSeconds(from),
    formatSeconds(to - from),
    formatNumber(worth),
  ]);
  const omitted = leftOut.map(({ name, times, reason }) => [
    html`${name}${times > 0 && html` <small>done only ${countOf(times, 'time')}</small>`}`,
    reason,
  ]);
  return section(
    'Schedule',
    prose(`The schedule is worth ${formatNumber(value)} of the ${formatNumber(asked)} that were asked for.`),
    taken.length > 0 && table(['Activity', 'Start (UTC)', 'At', 'Duration', 'Value'], taken, (column) => column > 1),
    omitted.length > 0 &&
      html`<h3>Left out</h3>
        ${table(['Activity', 'Why'], omitted, () => false)}`,
  );
}
