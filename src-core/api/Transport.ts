import type { CallArgument, CallName, CallResults } from './calls.ts';
import type { ApiEvent, Failure } from './events.ts';

export type Reply<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly failure: Failure };

/** The line between the window and the main process: Electron's IPC, or a loopback WebSocket. Both clone what they carry. */
export interface Transport {
  call<Name extends CallName>(name: Name, argument: CallArgument<Name>): Promise<Reply<CallResults[Name]>>;
  /** Returns the function that stops listening. */
  listen(listener: (event: ApiEvent) => void): () => void;
}
