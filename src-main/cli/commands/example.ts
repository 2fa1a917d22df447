import type { Command } from 'commander';
import { closest } from 'fastest-levenshtein';
import { jsonText } from '../../../src-core/writers/jsonText.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { listExamples } from '../../examples.ts';
import { writeFileSafely } from '../../files/writeFileSafely.ts';
import { printJson, printTable, tell } from '../terminal.ts';

interface Options {
  readonly out?: string;
  readonly json?: boolean;
}

async function example(id: string | undefined, { out, json }: Options): Promise<void> {
  const examples = listExamples();
  if (id === undefined) {
    if (out !== undefined) throw new InputError('Name the example to write; `slewbench example` lists them.');
    if (json) {
      for (const { id, document } of examples)
        printJson({ id, name: document.name, description: document.description });
    } else {
      printTable([['Example', 'Name'], ...examples.map(({ id, document }) => [id, String(document.name)])]);
      tell('Write one out with: slewbench example <id> --out scenario.json');
    }
    return;
  }

  const found = examples.find((entry) => entry.id === id.replace(/\.json$/, ''));
  if (!found) {
    const nearest = closest(
      id,
      examples.map((entry) => entry.id),
    );
    throw new InputError(`There is no example "${id}". Did you mean "${nearest}"?`);
  }
  if (json && out === undefined) return printJson(found.document);
  const text = jsonText(found.document);
  if (out === undefined) return void process.stdout.write(text);
  await writeFileSafely(out, text);
  tell(`Wrote ${out}`);
}

export function addExampleCommand(program: Command): void {
  program
    .command('example')
    .description('list the example scenarios, or write one out')
    .argument('[id]', 'the example to write')
    .option('--out <file>', 'write it to this new file, and not to standard output')
    .option('--json', 'print a line of JSON for each example')
    .action(example);
}
