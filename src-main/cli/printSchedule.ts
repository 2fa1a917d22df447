import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import type { Schedule } from '../../src-core/schedule/Schedule.ts';
import { printLine, printTable } from './terminal.ts';

export function describeSchedule({ placed, value, asked }: Schedule): string {
  return `The schedule has ${countOf(placed.length, 'goal')} from activities, worth ${formatNumber(value, 6)} of the ${formatNumber(asked, 6)} that was asked for.`;
}

export function printSchedule(schedule: Schedule): void {
  const { placed, leftOut } = schedule;
  printLine(describeSchedule(schedule));
  const rows = placed.map(({ name, from, to, value }) => [from.toFixed(1), to.toFixed(1), formatNumber(value), name]);
  if (rows.length > 0) printTable([['From (s)', 'Until (s)', 'Value', 'Scheduled'], ...rows], [0, 1, 2], '  ');
  if (leftOut.length === 0) return;
  printLine();
  printTable([['Left out', 'Why'], ...leftOut.map(({ name, reason }) => [name, reason])], [], '  ');
}
