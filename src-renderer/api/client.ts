import type { CallArgument, CallName, CallResults } from '../../src-core/api/calls.ts';
import type { ApiEvent } from '../../src-core/api/events.ts';
import { valueOf } from '../../src-core/api/failure.ts';
import type { Transport } from '../../src-core/api/Transport.ts';
import { SocketTransport } from './SocketTransport.ts';

declare global {
  interface Window {
    /** Put there by the desktop's preload script. */
    readonly slewbench?: Transport;
  }
}

let connected: Transport | undefined;

function transport(): Transport {
  return (connected ??= window.slewbench ?? new SocketTransport(window.location.href));
}

/** Calls the main process. The argument is cloned, so it cannot hold a reactive proxy. Bad input throws InputError. */
export async function call<Name extends CallName>(
  name: Name,
  argument: CallArgument<Name>,
): Promise<CallResults[Name]> {
  // Cloning here makes both hosts fail alike: Electron's context bridge would quietly copy some proxies.
  return valueOf(await transport().call(name, structuredClone(argument)));
}

/** Returns the function that stops listening. */
export function listen(listener: (event: ApiEvent) => void): () => void {
  return transport().listen(listener);
}
