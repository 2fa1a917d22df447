import { tell } from './terminal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const EXIT_INTERRUPTED = 130;
/** npm and the launcher pass on a Ctrl-C that the terminal has already sent us, so one press can arrive thrice. */
const ECHO_MS = 500;

/** Runs `work` with a signal that Ctrl-C aborts, so that it can keep what it has. A second Ctrl-C quits at once. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let firstAt = 0;
  const interrupt = (): void => {
    if (!controller.signal.aborted) {
      firstAt = performance.now();
      tell('Stopping, and keeping what is done. Press Ctrl-C again to quit at once.');
      controller.abort();
    } else if (performance.now() - firstAt > ECHO_MS) process.exit(EXIT_INTERRUPTED);
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt);
  }
}
