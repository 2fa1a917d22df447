import { valueOf } from '../../src-core/api/failure.ts';
import type { Reply } from '../../src-core/api/Transport.ts';
import { showDialog } from '../ui/dialogs.ts';
import type { Readers } from './readerWorker.ts';
import ReadingDialog from './ReadingDialog.vue';

/** Most files are read sooner than this, and need no dialog. */
const PATIENCE_MS = 700;

/** Reads a file in a thread of its own, since one near the limits takes seconds. Undefined if the user cancels. */
export async function readInBackground<Name extends keyof Readers>(
  reader: Name,
  ...input: Parameters<Readers[Name]>
): Promise<ReturnType<Readers[Name]> | undefined> {
  const worker = new Worker(new URL('./readerWorker.ts', import.meta.url), { type: 'module' });
  const { promise, resolve, reject } = Promise.withResolvers<Reply<ReturnType<Readers[Name]>> | undefined>();
  worker.addEventListener('message', ({ data }) => resolve(data));
  worker.addEventListener('error', ({ message }) => reject(new Error(message || 'The reader could not be loaded')));
  worker.postMessage([reader, ...input]);
  let dialogClosed: Promise<unknown> | undefined;
  const timer = setTimeout(() => {
    dialogClosed = showDialog(ReadingDialog, { name: input[0].name, until: promise }).then(() => resolve(undefined));
  }, PATIENCE_MS);
  try {
    const reply = await promise;
    return reply && valueOf(reply);
  } finally {
    clearTimeout(timer);
    worker.terminate();
    await dialogClosed;
  }
}
