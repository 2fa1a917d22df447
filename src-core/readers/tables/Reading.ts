import { InputError, type Problem } from '../../input/InputError.ts';
import type { Table } from '../Table.ts';
import type { ChoiceKey, TableChoices } from './choices.ts';

/** Something that a table does not say, and that is never guessed. */
export interface Question extends Problem {
  readonly choice: keyof TableChoices;
}

export interface ColumnReading {
  readonly name: string;
  /** Its first value. */
  readonly sample: string;
  /** What it was taken for. Undefined if it was left out. */
  readonly meaning?: string;
}

/** How a table was read, or how far the reading got. It is plain data, for the dialog and the command line. */
export interface TableReading {
  readonly columns: readonly ColumnReading[];
  /** Each choice that bears on this table, with the value in force. That of an open question is null. */
  readonly settled: Readonly<Partial<Record<ChoiceKey, string | null>>>;
  /** Named in its rows, if there are several. */
  readonly objects: readonly string[];
  readonly questions: readonly Question[];
}

/** A table of times was refused. Other choices may make it readable. */
export class UnreadTable extends InputError {
  readonly reading: TableReading;

  constructor(problems: readonly Problem[], reading: TableReading) {
    super(problems);
    this.reading = reading;
  }
}

/** Notes what is decided, asked and left out while one table is read. */
export class Reading {
  readonly table: Table;
  readonly choices: TableChoices;
  readonly warnings: Problem[] = [];
  /** Rows and columns that were not used, in words. */
  readonly leftOut: string[] = [];
  objects: readonly string[] = [];
  private readonly settled: Partial<Record<ChoiceKey, string | null>> = {};
  private readonly meanings = new Map<number, string>();
  private readonly questions: Question[] = [];

  constructor(table: Table, choices: TableChoices) {
    this.table = table;
    this.choices = choices;
  }

  /** The user's choice, or else what was found in the file. With neither, the question is asked. */
  decide<Key extends ChoiceKey>(key: Key, found: TableChoices[Key], question = ''): TableChoices[Key] {
    const value = this.choices[key] ?? found;
    this.settled[key] = value ?? null;
    if (value === undefined) this.ask(key, question);
    return value;
  }

  ask(choice: keyof TableChoices, message: string): void {
    if (choice !== 'object' && choice !== 'columns') this.settled[choice] = null;
    this.questions.push({ choice, line: this.table.headerLine, message });
  }

  /** Offers a choice that has no value in force, without insisting on it. */
  offer(key: ChoiceKey): void {
    this.settled[key] = this.choices[key] ?? null;
  }

  take(column: number, meaning: string): void {
    this.meanings.set(column, meaning);
  }

  /** All that is open is asked at once, before any value is read on a guess. */
  requireAnswers(): void {
    if (this.questions.length > 0) throw new InputError(this.questions);
  }

  /** Runs the reader, and gives whatever it refuses the reading so far. */
  of<Result>(read: () => Result): Result & { reading: TableReading; leftOut: string[] } {
    try {
      const result = read();
      const reading = this.summary();
      const unused = reading.columns.filter(({ name, meaning }) => name && !meaning).map(({ name }) => name);
      const columns = unused.length > 0 ? [`the ${unused.length > 1 ? 'columns' : 'column'} ${listOf(unused)}`] : [];
      return { ...result, reading, leftOut: [...columns, ...this.leftOut] };
    } catch (error) {
      throw error instanceof InputError ? new UnreadTable(error.problems, this.summary()) : error;
    }
  }

  private summary(): TableReading {
    const { names, rows } = this.table;
    const columns = names.map((name, i) => ({
      name,
      sample: rows.find(({ cells }) => cells[i] !== '')?.cells[i].slice(0, 40) ?? '',
      meaning: this.meanings.get(i),
    }));
    return { columns, settled: this.settled, objects: this.objects, questions: this.questions };
  }
}

const NAMES_SHOWN = 12;

export function listOf(names: readonly string[]): string {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  const shown = names.slice(0, NAMES_SHOWN).map((name) => name.slice(0, 60));
  return shown.join(', ') + more;
}
