import { InputError } from '../../input/InputError.ts';
import { quote } from '../../input/quote.ts';
import type { FlightData, OrbitEntry } from '../FlightData.ts';
import { refuseAt } from '../refuseAt.ts';
import type { Account } from '../series.ts';
import type { Message, Section } from './Message.ts';
import { HEADER } from './metadata.ts';
import { readAem } from './readAem.ts';
import { readOmm } from './readOmm.ts';
import { readOem, readOpm } from './readStates.ts';

function orbitsOf({ kind, sections }: Message): OrbitEntry[] {
  if (kind === 'AEM') return [];
  return kind === 'OEM'
    ? readOem(sections)
    : sections.map(({ keywords }) => (kind === 'OMM' ? readOmm : readOpm)(keywords));
}

function noteUnused(sections: readonly Section[], account: Account): void {
  const ut1 = sections
    .map(({ keywords }) => keywords.find('TIME_SYSTEM'))
    .find((value) => value?.text.toUpperCase() === 'UT1');
  if (ut1)
    account.warnings.push({ line: ut1.line, message: 'UT1 is taken as UTC, from which it differs by under 0.9 s' });
  const has = (keyword: string): boolean => sections.some(({ keywords }) => keywords.find(keyword));
  if (has('MASS')) account.leftOut.push('the spacecraft parameters');
  if (has('INTERPOLATION') || has('INTERPOLATION_METHOD')) account.leftOut.push('the stated method of interpolation');
}

export function readMessages(messages: readonly Message[], account: Account): FlightData {
  if (messages.length === 0) throw new InputError('the file holds no CCSDS message');
  for (const { kind, version, header, sections } of messages) {
    if (!(kind === 'AEM' ? /^[12](\.\d+)?$/ : /^[123](\.\d+)?$/).test(version)) {
      refuseAt(header.line, `version ${quote(version)} of the ${kind} is not supported`);
    }
    if (sections.length === 0) refuseAt(header.line, `this ${kind} has no segment`);
    if (header !== sections[0].keywords) header.allowOnly(HEADER);
  }
  noteUnused(
    messages.flatMap(({ sections }) => sections),
    account,
  );
  const [aem, another] = messages.filter(({ kind }) => kind === 'AEM');
  if (another) refuseAt(another.header.line, 'this is a second AEM; put each in a file of its own');
  return { orbits: messages.flatMap(orbitsOf), attitude: aem && readAem(aem.sections, aem.version) };
}
