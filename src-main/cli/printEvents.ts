import { formatProblem } from '../../src-core/input/InputError.ts';
import { listEvents, type EventList, type EventTimes } from '../../src-core/scenario/listEvents.ts';
import { loadScenario } from '../files/loadScenario.ts';
import { blaming, printJson, printLine, printTable, warn } from './terminal.ts';

const TIME_HEADINGS = ['From (UTC)', 'From (s)', 'Until (s)', 'Length (s)'];

function timeCells({ from, from_s, until_s }: EventTimes): string[] {
  return [from.slice(0, 19).replace('T', ' '), ...[from_s, until_s, until_s - from_s].map((time) => time.toFixed(1))];
}

function printLists({ eclipses, windows }: EventList): void {
  printLine(eclipses.length > 0 ? 'Eclipses' : 'There is no eclipse.', 'strong');
  const umbras = eclipses.map((each) => [...timeCells(each), each.umbra ? timeCells(each.umbra)[3] : 'none']);
  if (eclipses.length > 0) printTable([[...TIME_HEADINGS, 'In umbra (s)'], ...umbras], [1, 2, 3, 4], '  ');

  printLine(windows.length > 0 ? 'Windows' : 'No site, star or activity of this scenario has a window.', 'strong');
  const rows = windows.map((each) => [
    ...timeCells(each),
    each.max_elevation_deg?.toFixed(1) ?? '',
    each.type,
    each.name,
  ]);
  if (rows.length > 0) printTable([[...TIME_HEADINGS, 'Highest (°)', 'Type', 'Name'], ...rows], [1, 2, 3, 4], '  ');
}

export async function printEvents(path: string, { json }: { json?: boolean }): Promise<void> {
  await blaming(path, async () => {
    const { scenario, warnings } = await loadScenario(path);
    for (const warning of warnings) warn(warning, path);
    const events = listEvents(scenario);
    if (json) printJson({ name: scenario.name, file: path, ...events, warnings: warnings.map(formatProblem) });
    else printLists(events);
  });
}
