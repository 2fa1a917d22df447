import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import {
  CHOICE_KEYS,
  CHOICES,
  choiceNamed,
  type ChoiceKey,
  type TableChoices,
} from '../../src-core/readers/tables/choices.ts';
import { UnreadTable, type Question, type TableReading } from '../../src-core/readers/tables/Reading.ts';

export type ReadingOptions = Omit<TableChoices, 'columns'> & { readonly column?: TableChoices['columns'] };

const flagOf = (key: ChoiceKey): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
const valuesOf = (key: ChoiceKey): string =>
  key === 'timeZone' ? 'an offset such as +01:00' : Object.keys(CHOICES[key].values).join(', ');

function addColumn(text: string, earlier: TableChoices['columns']): TableChoices['columns'] {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as NAME=qw, or as NAME= to leave the column out.');
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

/** An option for each thing that a table may leave unsaid. */
export function withReadingOptions(command: Command, keys: readonly ChoiceKey[] = CHOICE_KEYS): Command {
  command.optionsGroup('What a file does not say:');
  for (const key of keys) {
    const parse = (text: string): string => {
      const value = choiceNamed(key, text);
      if (value === undefined) throw new InvalidArgumentError(`It can be ${valuesOf(key)}.`);
      return value;
    };
    command.addOption(new Option(`${flagOf(key)} <value>`, `${CHOICES[key].label}: ${valuesOf(key)}`).argParser(parse));
  }
  return command.option(
    '--column <name=as>',
    'read a column under another name, such as a=qw; a= leaves it out',
    addColumn,
  );
}

export function choicesOf(options: ReadingOptions): TableChoices {
  return {
    ...Object.fromEntries(CHOICE_KEYS.map((key) => [key, options[key]])),
    object: options.object,
    columns: options.column,
  };
}

export function optionFor(choice: Question['choice']): string {
  if (choice === 'object') return 'choose it with --object NAME';
  return choice === 'columns' ? 'use --column NAME=' : `say it with ${flagOf(choice)} (${valuesOf(choice)})`;
}

/** A refusal that an option could answer names that option. */
export function namingOptions(error: unknown): unknown {
  if (!(error instanceof UnreadTable)) return error;
  const { questions } = error.reading;
  return new InputError(
    error.problems.map((problem) => {
      const question = questions.find(({ message }) => message === problem.message);
      return question ? { line: problem.line, message: `${problem.message}; ${optionFor(question.choice)}` } : problem;
    }),
  );
}

/** Of options that none of the files had a use for. */
export function idleOptions(options: ReadingOptions, readings: readonly Pick<TableReading, 'settled'>[]): Problem[] {
  return CHOICE_KEYS.filter((key) => options[key] !== undefined && !readings.some(({ settled }) => key in settled)).map(
    (key) => ({
      message: `${flagOf(key)} has no effect on these files`,
    }),
  );
}
