import { formatPath, InputError } from '../input/InputError.ts';
import { parsePath } from '../input/json.ts';
import type { ConditionsTable } from '../scenario/campaignSchema.ts';
import { Instant } from '../time/Instant.ts';
import { START_COLUMN } from './columns.ts';

/** The table's columns under their usual names, with `start` turned into seconds after the nominal start. */
export function tableColumns({ columns }: ConditionsTable): string[] {
  const names = columns.map((name) => (name === 'start' ? START_COLUMN : formatPath(parsePath(name))));
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new InputError(`${repeated} is there twice`);
  return names;
}

/** The table as numbers, NaN where the nominal value is kept. Errors have paths within the table. */
export function tableRows({ columns, rows }: ConditionsTable, start: string): number[][] {
  const nominalStart = Instant.parse(start);
  return rows.map((cells, row) => {
    const refuse = (message: string): never => {
      throw new InputError({ path: ['rows', row], message });
    };
    if (cells.length !== columns.length) refuse(`has ${cells.length} cells, but there are ${columns.length} columns`);
    return cells.map((cell, i) => {
      if (cell === null) return NaN;
      if (columns[i] !== 'start') return typeof cell === 'number' ? cell : refuse(`${columns[i]} must be a number`);
      try {
        return Instant.parse(String(cell)).secondsSince(nominalStart);
      } catch (error) {
        if (error instanceof InputError) return refuse(error.message);
        throw error;
      }
    });
  });
}
