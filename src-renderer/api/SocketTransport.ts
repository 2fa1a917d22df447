import type { CallArgument, CallName, CallResults } from '../../src-core/api/calls.ts';
import type { ApiEvent } from '../../src-core/api/events.ts';
import { toFailure } from '../../src-core/api/failure.ts';
import { pack, unpack } from '../../src-core/api/pack.ts';
import { SOCKET_PATH, type SocketAnswer, type SocketCall } from '../../src-core/api/socketMessages.ts';
import type { Reply, Transport } from '../../src-core/api/Transport.ts';
import { InputError } from '../../src-core/input/InputError.ts';

export const CONNECTION_LOST =
  'The connection to Slewbench is lost, so nothing is saved until it is back. ' +
  'If the server has stopped, start it again and open the address that it prints.';

const RETRY_MS = 2000;

/** The api over the loopback server's WebSocket, which it opens again if it closes. The page's address carries the token. */
export class SocketTransport implements Transport {
  readonly #address: string;
  /** The first attempt has opened the socket, or failed. */
  readonly #settled: Promise<unknown>;
  readonly #waiting = new Map<number, (reply: Reply<unknown>) => void>();
  readonly #listeners = new Set<(event: ApiEvent) => void>();
  #socket: WebSocket;
  #lastId = 0;

  constructor(pageAddress: string) {
    const page = new URL(pageAddress);
    this.#address = `ws://${page.host}${SOCKET_PATH}${page.search}`;
    this.#socket = this.#connect();
    this.#settled = new Promise((resolve) => {
      this.#socket.addEventListener('open', resolve);
      this.#socket.addEventListener('close', resolve);
    });
  }

  async call<Name extends CallName>(name: Name, argument: CallArgument<Name>): Promise<Reply<CallResults[Name]>> {
    const message: SocketCall = { id: ++this.#lastId, name, argument: pack(argument) };
    // Once open, a call leaves at once: one made as the page closes must still get out.
    if (this.#socket.readyState === WebSocket.CONNECTING) await this.#settled;
    if (this.#socket.readyState !== WebSocket.OPEN) return lost();
    return new Promise((resolve) => {
      this.#waiting.set(message.id, resolve as (reply: Reply<unknown>) => void);
      this.#socket.send(pack(message));
    });
  }

  listen(listener: (event: ApiEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #connect(): WebSocket {
    const socket = new WebSocket(this.#address);
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('message', ({ data }) => this.#receive(unpack(new Uint8Array(data)) as SocketAnswer));
    socket.addEventListener('close', () => {
      this.#receive({ event: { type: 'connection', isOpen: false } });
      for (const id of this.#waiting.keys()) this.#receive({ id, reply: lost() });
      setTimeout(() => {
        this.#socket = this.#connect();
        this.#socket.addEventListener('open', () => this.#receive({ event: { type: 'connection', isOpen: true } }));
      }, RETRY_MS);
    });
    return socket;
  }

  #receive(answer: SocketAnswer): void {
    if ('event' in answer) {
      for (const listener of this.#listeners) listener(answer.event);
    } else {
      this.#waiting.get(answer.id)?.(answer.reply);
      this.#waiting.delete(answer.id);
    }
  }
}

function lost(): Reply<never> {
  return { ok: false, failure: toFailure(new InputError(CONNECTION_LOST)) };
}
