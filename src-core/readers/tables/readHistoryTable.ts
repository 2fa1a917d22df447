import { quaternionAt } from '../../math/quaternion.ts';
import { DEGREE } from '../../math/units.ts';
import { attitudeInGcrf, attitudesOfSeries, signsOfError } from '../attitudeSeries.ts';
import type { AttitudeEntry, FlightData } from '../FlightData.ts';
import { inOrderOfTime } from '../series.ts';
import { attitudeColumns, type AttitudeColumns } from './attitudeColumns.ts';
import { takeColumns } from './columnSets.ts';
import { orbitColumns } from './orbitColumns.ts';
import type { TimedTable } from './TimedTable.ts';

/** Undefined if the quaternion is a pointing error, and so no attitude. */
function readAttitudes(table: TimedTable, columns: AttitudeColumns): AttitudeEntry | undefined {
  const { reading } = table;
  const { frame } = columns;
  if (frame === 'target') return undefined;
  const { name, rows } = table.onlyObject();
  reading.requireAnswers();
  const attitudes = table.samples(rows, 'quaternion', columns.read);
  const signs =
    columns.isFrameAssumed && !columns.isOwn && signsOfError(inOrderOfTime(attitudes, { warnings: [], leftOut: [] }));
  if (signs && signs.rests && signs.jump) {
    reading.decide('attitudeFrame', 'target');
    const message =
      'the quaternion jumps here, and otherwise comes to rest at no rotation, so it is taken as relative to a target';
    reading.warnings.push({ line: signs.jump.line, message });
    return undefined;
  }

  // Rates with no unit, or with holes, are not needed: they follow from the attitudes.
  const found = table.find('rate');
  const { rateUnit } = reading.choices;
  if (found && (!found.si || rateUnit)) reading.offer('rateUnit');
  const byLine = new Map(rows.map((row) => [row.line, row]));
  const rates =
    found &&
    (found.si ?? rateUnit) &&
    attitudes.map(({ line }) => {
      const row = byLine.get(line);
      return row && table.values(row, found, rateUnit && (rateUnit === 'deg/s' ? DEGREE : 1));
    });
  const hasRates = found && rates && rates.every(Boolean);
  if (hasRates) takeColumns(reading, found);
  const samples = attitudes.map(({ line, time, values }, i) => ({
    line,
    time,
    values: [...attitudeInGcrf(frame, time, quaternionAt(values)), ...((hasRates && rates[i]) || [])],
  }));
  return attitudesOfSeries(name, reading.table.headerLine, samples, reading);
}

/** The orbit of each object of a table, and its attitudes. Undefined if it has neither. */
export function readHistoryTable(table: TimedTable): FlightData | undefined {
  const orbit = orbitColumns(table);
  const columns = attitudeColumns(table, orbit);
  const attitude = columns && readAttitudes(table, columns);
  if (!orbit && !attitude) return undefined;
  table.reading.requireAnswers();
  const orbits = orbit?.read() ?? [];
  table.reading.requireAnswers();
  return { orbits, attitude };
}
