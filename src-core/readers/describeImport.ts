import { countOf } from '../math/countOf.ts';
import { formatQuantity } from '../math/formatQuantity.ts';
import { joinWithAnd } from '../math/joinWithAnd.ts';
import { channelLabel, type TelemetryFile } from '../telemetry/Channel.ts';
import type { ImportChoice } from './applyImport.ts';
import { rowCount } from './cropTable.ts';
import type { MassProperties } from './readMassProperties.ts';
import type { RecognisedData } from './recogniseFile.ts';
import { CHOICE_KEYS, CHOICES } from './tables/choices.ts';
import type { TableReading } from './tables/Reading.ts';

/** The sentences with which every import ends. */
export function accountOf(taken: readonly string[], leftOut: readonly string[] = []): string {
  return `Took ${joinWithAnd(taken)}. Left out ${leftOut.length > 0 ? leftOut.join('; ') : 'nothing'}.`;
}

/** Such as "time scale: GPS; frame of the orbit: TEME". */
export function describeSettled({ settled }: TableReading): string {
  return CHOICE_KEYS.flatMap((key) => {
    const value = settled[key];
    const isUsual = value === '+00:00' || value === 'body-to-frame';
    return value && !isUsual ? [`${CHOICES[key].label}: ${CHOICES[key].values[value] ?? value}`] : [];
  }).join('. ');
}

export function accountOfFlightData({ orbits, attitude, leftOut = [] }: RecognisedData, choice: ImportChoice): string {
  const orbit = choice.orbit?.orbit;
  const taken = [
    orbit && `the orbit${orbit.type === 'table' ? ` (${countOf(rowCount(orbit), 'state')})` : ''}`,
    choice.attitude && `the attitude history (${countOf(rowCount(choice.attitude.history), 'row')})`,
  ];
  const others = orbits.length - (orbit ? 1 : 0);
  const unused = [
    others > 0 && (orbit ? countOf(others, 'other orbit') : 'the orbit'),
    attitude && !choice.attitude && 'the attitude history',
  ];
  const isText = (part: unknown): part is string => typeof part === 'string';
  return accountOf(taken.filter(isText), [...unused.filter(isText), ...leftOut]);
}

export function accountOfMassProperties({ mass }: MassProperties): string {
  const taken = [
    'the inertia about the centre of mass',
    ...(mass ? [`the mass (${formatQuantity(mass, 'kg', 4)})`] : []),
  ];
  return accountOf(taken, ["the place of the centre of mass, since the report's origin may not be that of the faces"]);
}

/** Such as "the body rate (302 rows)". */
export function describeChannels({ channels }: TelemetryFile): string[] {
  return channels.map(({ id, t }) => `the ${channelLabel(id).toLowerCase()} (${countOf(t.length, 'row')})`);
}
