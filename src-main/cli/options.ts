import { InvalidArgumentError, Option, type Command } from 'commander';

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

export interface PlanChoice {
  readonly plan?: string;
  readonly planRun?: number;
}

export function withPlanOptions(command: Command): Command {
  return command
    .option('--plan <project>', 'fly a plan that is stored in this project, with its own gains, and plan nothing')
    .option('--plan-run <id>', "that plan's id in `slewbench list` (default: the latest plan)", wholeNumber(1));
}

export function withCodeOptions(command: Command): Command {
  return command
    .option('--controller <file>', 'fly the controller that this TypeScript or JavaScript module makes')
    .option('--estimator <file>', 'fly the estimator that this TypeScript or JavaScript module makes');
}

/** The same limit as the window's, without loading the schemas to print the help. */
export function workersOption(): Option {
  return new Option('--workers <n>', 'how many threads to use (default: one for each core)').argParser(
    wholeNumber(1, 256),
  );
}

/** The parser of an option that takes ids, repeated or with commas between them. */
export function idList(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...text.split(',').map(wholeNumber(1))];
}
