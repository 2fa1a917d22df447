/** One line of a suite's results. */
export interface Measurement {
  readonly figure: string;
  /** With its unit. */
  readonly value: string;
  readonly target?: { readonly text: string; readonly met: boolean };
}

/** What `<name>.bench.ts` exports as `suite`. It is given the command line's `--options`, and prints as it yields. */
export type Suite = (options: readonly string[]) => AsyncIterable<Measurement> | Iterable<Measurement>;

/** The number in `--name=N`. */
export function numberOption(options: readonly string[], name: string): number | undefined {
  const text = options.find((option) => option.startsWith(`--${name}=`))?.split('=')[1];
  return text === undefined ? undefined : Number(text);
}
