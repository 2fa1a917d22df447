import { START_COLUMN } from '../../src-core/campaign/columns.ts';
import { describeSetting } from '../../src-core/presentation/plot/describeSetting.ts';
import { parsePath, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';

export interface ColumnName {
  readonly label: string;
  /** Of the drawn values, which are as in a scenario file. */
  readonly unit: string;
}

const EULER_ANGLES = ['yaw', 'pitch', 'roll'];

/** A drawn value in the editors' words, which count wheels and rods from 1 as the plots do. */
export function describeColumn(scenario: JsonObject, column: string): ColumnName {
  if (column === START_COLUMN) return { label: 'Start time', unit: 's' };
  const [, vector] = /^size of (.*)/.exec(column) ?? [];
  if (vector) {
    const { label, unit } = describeColumn(scenario, vector);
    return { label: `${label}, size`, unit };
  }
  const path = parsePath(column);
  // A drawn orbit is given by its elements, whatever the nominal one is.
  const isElement = path[0] === 'orbit' && path.length === 2;
  const document = isElement ? withValueAt(scenario, ['orbit', 'type'], 'elements') : scenario;
  const { titles, unit, size } = describeSetting(SCENARIO_SCHEMA, document, path);
  const words = titles.slice(path[0] === 'spacecraft' ? 1 : 0);
  if (path.at(-2) === 'euler_321_deg') words.splice(-1, 1, EULER_ANGLES[Number(path.at(-1))]);
  const label = words
    .join(' › ')
    .replace(/^Initial state › (.)/, (_, first: string) => `Initial ${first.toLowerCase()}`);
  return { label, unit: size === 1 ? unit : '' };
}
