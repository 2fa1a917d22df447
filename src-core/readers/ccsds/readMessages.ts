import { InputError } from '../../input/InputError.ts';
import { quote } from '../../input/quote.ts';
import type { FlightData, OrbitEntry } from '../FlightData.ts';
import { refuseAt } from '../refuseAt.ts';
import type { Message } from './Message.ts';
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

export function readMessages(messages: readonly Message[]): FlightData {
  if (messages.length === 0) throw new InputError('the file holds no CCSDS message');
  for (const { kind, version, header, sections } of messages) {
    if (!(kind === 'AEM' ? /^[12](\.\d+)?$/ : /^[123](\.\d+)?$/).test(version)) {
      refuseAt(header.line, `version ${quote(version)} of the ${kind} is not supported`);
    }
    if (sections.length === 0) refuseAt(header.line, `this ${kind} has no segment`);
    if (header !== sections[0].keywords) header.allowOnly(HEADER);
  }
  const [aem, another] = messages.filter(({ kind }) => kind === 'AEM');
  if (another) refuseAt(another.header.line, 'this is a second AEM; put each in a file of its own');
  return { orbits: messages.flatMap(orbitsOf), attitude: aem && readAem(aem.sections, aem.version) };
}
