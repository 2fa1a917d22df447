import { InputError } from '../../input/InputError.ts';
import type { Keywords } from './Keywords.ts';

const MESSAGE_KINDS = ['OMM', 'OPM', 'OEM', 'AEM'] as const;
export type MessageKind = (typeof MESSAGE_KINDS)[number];

/** A time and its numbers. In XML each number has a name; in KVN its place says what it is. */
export interface DataRow {
  readonly line: number;
  readonly epoch: string;
  readonly values: number[];
  readonly names?: string[];
  /** Of Euler angles that name them, such as ZYX. */
  readonly axes?: string;
}

/** An OMM or an OPM is one section, and an ephemeris one for each segment. */
export interface Section {
  readonly keywords: Keywords;
  readonly rows: DataRow[];
}

/** A CCSDS navigation data message, whether it was written as KVN or as XML. */
export interface Message {
  readonly kind: MessageKind;
  readonly version: string;
  readonly header: Keywords;
  readonly sections: Section[];
}

export function messageKind(name: string, line: number): MessageKind {
  const kind = MESSAGE_KINDS.find((known) => known === name.toUpperCase());
  if (kind) return kind;
  throw new InputError({
    line,
    message: `a CCSDS ${name.toUpperCase()} cannot be imported; ${MESSAGE_KINDS.join(', ')} can`,
  });
}
