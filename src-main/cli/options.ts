import { InvalidArgumentError, type Command } from 'commander';

/** The parser of an option that takes a whole number. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export interface ResultOptions {
  readonly json?: boolean;
  readonly csv?: string;
  readonly project?: string;
}

/** The options that say where the results of running scenarios go. */
export function withResultOptions(command: Command): Command {
  return command
    .option('--json', 'print a line of JSON for each scenario')
    .option('--csv <dir>', "write <dir>/<the scenario file's stem>.csv")
    .option('--project <file>', 'add the runs to this project, or make it');
}

/** The parser of an option that takes ids, repeated or with commas between them. */
export function idList(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...text.split(',').map(wholeNumber(1))];
}
