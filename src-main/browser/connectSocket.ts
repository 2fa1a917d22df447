import type { WebSocket } from 'ws';
import { z } from 'zod';
import { toFailure } from '../../src-core/api/failure.ts';
import { pack, unpack } from '../../src-core/api/pack.ts';
import type { SocketAnswer, SocketCall } from '../../src-core/api/socketMessages.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { Workbench } from '../workbench/Workbench.ts';

const UNSUPPORTED_DATA = 1003;

const callShape: z.ZodType<SocketCall> = z.object({
  id: z.int(),
  name: z.string(),
  argument: z.instanceof(Uint8Array),
});

/** Carries one page's calls to the workbench, and its replies and events back. */
export function connectSocket(socket: WebSocket, workbench: Workbench): void {
  workbench.warmUp();
  const send = (answer: SocketAnswer): void => socket.send(pack(answer));
  const answer = async ({ id, name, argument }: SocketCall): Promise<void> => {
    try {
      send({ id, reply: await workbench.call(name, unpack(argument)) });
    } catch (error) {
      const failure = toFailure(new InputError(`The data cannot be passed on: ${(error as Error).message}`));
      send({ id, reply: { ok: false, failure } });
    }
  };
  socket.on(
    'close',
    workbench.listen((event) => send({ event })),
  );
  // A broken frame is followed by a close; unheard, it would end the process.
  socket.on('error', () => socket.terminate());
  socket.on('message', (data: Buffer) => {
    try {
      void answer(callShape.parse(unpack(data)));
    } catch {
      socket.close(UNSUPPORTED_DATA, 'Not a call');
    }
  });
}
