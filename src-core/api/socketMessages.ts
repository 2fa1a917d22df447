import type { ApiEvent } from './events.ts';
import type { Reply } from './Transport.ts';

export const SOCKET_PATH = '/api';

/** The argument is packed on its own, so that one which cannot be read still gets its answer. */
export interface SocketCall {
  readonly id: number;
  readonly name: string;
  readonly argument: Uint8Array;
}

export type SocketAnswer = { readonly id: number; readonly reply: Reply<unknown> } | { readonly event: ApiEvent };
