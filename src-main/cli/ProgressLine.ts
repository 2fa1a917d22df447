import { printable } from './terminal.ts';

const BAR_WIDTH = 20;
const REDRAW_MS = 100;
/** Where standard error is a log and cannot be redrawn. */
const LOG_MS = 5000;

/** Progress on standard error. Work that ends quickly shows none. */
export class ProgressLine {
  readonly #title: string;
  #shownAt = performance.now();

  constructor(title: string) {
    this.#title = title;
  }

  update(fraction: number, label: string): void {
    const { isTTY, columns } = process.stderr;
    const now = performance.now();
    if (now - this.#shownAt < (isTTY ? REDRAW_MS : LOG_MS)) return;
    this.#shownAt = now;
    const share = Math.min(Math.max(fraction, 0), 1);
    const text = printable(`${(100 * share).toFixed(0).padStart(3)} %  ${this.#title}: ${label}`).replaceAll('\n', ' ');
    const bar = '█'.repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(isTTY ? `\r${`${bar} ${text}`.slice(0, (columns || 80) - 1)}\x1b[K` : `${text}\n`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
