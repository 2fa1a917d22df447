import { styleText } from 'node:util';
import { formatProblem, InputError, type Problem } from '../../src-core/input/InputError.ts';

export const EXIT = { done: 0, bug: 1, badInput: 2, failed: 3 } as const;

const LEAST_TO_MOST_SERIOUS: readonly unknown[] = [EXIT.done, EXIT.failed, EXIT.badInput, EXIT.bug];

/** A command that goes on after a fault ends with the status of the most serious one. */
export function raiseExit(status: (typeof EXIT)[keyof typeof EXIT]): void {
  const rank = (code: unknown): number => LEAST_TO_MOST_SERIOUS.indexOf(code);
  if (rank(status) > rank(process.exitCode)) process.exitCode = status;
}

const STYLES = { good: 'green', warning: 'yellow', bad: 'red', muted: 'dim', strong: 'bold' } as const;
export type Tone = keyof typeof STYLES;

/** So that a verdict does not rest on colour alone. */
export const MARKS = { good: '✓', warning: '!', bad: '✗' } as const;

/** Names come from other people's files, and a terminal obeys control characters. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');
}

function write(stream: NodeJS.WriteStream, text: string, tone?: Tone): void {
  const plain = printable(text);
  const wipeProgress = process.stderr.isTTY && stream.isTTY ? '\r\x1b[K' : '';
  stream.write(`${wipeProgress}${tone && stream.isTTY ? styleText(STYLES[tone], plain, { stream }) : plain}\n`);
}

/** A result, on standard output. */
export function printLine(text = '', tone?: Tone): void {
  write(process.stdout, text, tone);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Anything that is not the result, on standard error. */
export function tell(text: string, tone: Tone = 'muted'): void {
  write(process.stderr, text, tone);
}

function tellProblem(kind: string, tone: Tone, problem: Problem | string, source?: string): void {
  const text = typeof problem === 'string' ? problem : formatProblem(problem);
  tell([kind, source && text.startsWith(source) ? '' : source, text].filter(Boolean).join(': '), tone);
}

export function warn(problem: Problem | string, source?: string): void {
  tellProblem('warning', 'warning', problem, source);
}

function complain(problem: Problem | string, source?: string): void {
  tellProblem('error', 'bad', problem, source);
}

/** Tells of the user's mistake in plain words, or of our bug with its trace, and sets the exit status. */
export function reportError(error: unknown, source?: string): void {
  if (error instanceof InputError) {
    for (const problem of error.problems) complain(problem, source);
    raiseExit(EXIT.badInput);
  } else {
    complain('Slewbench has a bug here. Please report it with the text below.', source);
    tell(error instanceof Error ? (error.stack ?? error.message) : String(error));
    raiseExit(EXIT.bug);
  }
}

/** Reports a failure under the name of its source and gives undefined, so that it costs no other result. */
export async function blaming<T>(source: string, step: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    reportError(error, source);
    return undefined;
  }
}

/** Columns padded to their widest cell; the first row is the heading. */
export function printTable(
  rows: readonly (readonly string[])[],
  rightAligned: readonly number[] = [],
  indent = '',
): void {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  rows.forEach((row, index) => {
    const cells = row.map((cell, i) => (rightAligned.includes(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i])));
    printLine(indent + cells.join('  ').replaceAll('\n', ' ').trimEnd(), index === 0 ? 'muted' : undefined);
  });
}

/** A reader such as `head` may leave early, which is no fault. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE' || error.code === 'EOF') return;
      if (stream === process.stdout) complain(`The output could not be written: ${error.message}`);
      process.exit(EXIT.badInput);
    });
  }
}
