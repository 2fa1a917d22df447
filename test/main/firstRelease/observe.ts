// What scripts can see of a Slewbench: the forms of its outputs, and the names that it accepts.
// `node test/main/firstRelease/observe.ts CHECKOUT` prints that for a built checkout, as it was recorded of a release.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const RELEASE_FOLDER = join(import.meta.dirname, '../../fixtures/release-0.1.0');

export type Facts = Record<string, string[]>;

/** Each value's path and type, as in `passes[].cost: number`. */
function shapeOf(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => shapeOf(item, `${path}[]`))];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  if (value === null) return [path];
  return [path, ...Object.entries(value).flatMap(([key, item]) => shapeOf(item, `${path}.${key}`))];
}

/** The path of each field of a JSON Schema, and each word that it allows. */
function fieldsOf(node: unknown, path = ''): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const {
    properties = {},
    items,
    additionalProperties,
    anyOf = [],
    oneOf = [],
    ...rest
  } = node as Record<string, never>;
  return [
    ...[rest.enum ?? rest.const ?? []].flat().map((word) => `${path} = ${word}`),
    ...Object.entries(properties).flatMap(([key, field]) => [`${path}.${key}`, ...fieldsOf(field, `${path}.${key}`)]),
    ...[items, additionalProperties].flatMap((part) => fieldsOf(part, `${path}[]`)),
    ...[...anyOf, ...oneOf].flatMap((part) => fieldsOf(part, path)),
  ];
}

/** Runs the release's command lines in a copy of its files. */
export function observeCommands(checkout: string): Facts {
  const folder = mkdtempSync(join(tmpdir(), 'slewbench-release-'));
  try {
    cpSync(RELEASE_FOLDER, folder, { recursive: true });
    const lines = readFileSync(join(folder, 'commands.txt'), 'utf8').trim().split('\n');
    const observe = (line: string): string[] => {
      const words = line.split(' ');
      const main = join(checkout, 'src-main/cli/main.ts');
      const { status, stdout } = spawnSync(process.execPath, [main, ...words], { cwd: folder, encoding: 'utf8' });
      const records = words.includes('--json')
        ? stdout
            .split('\n')
            .filter(Boolean)
            .map((text) => JSON.parse(text))
        : [];
      const table = words.includes('--csv')
        ? join(words[words.indexOf('--csv') + 1], 'slew.csv')
        : words.find((word) => /^out.*\.csv$/.test(word));
      const header = table
        ? readFileSync(join(folder, table), 'utf8')
            .split(/\r?\n/)
            .find((text) => !text.startsWith('#'))!
        : '';
      return [
        `status ${status}`,
        ...records.flatMap((record) => shapeOf(record)),
        ...(words[0] === 'example' ? records.map(({ id }) => `id ${id}`) : []),
        // The order of the columns is promised as far as this one.
        ...(/^.*illumination/.exec(header) ?? []),
        ...header.split(',').filter(Boolean),
      ];
    };
    return Object.fromEntries(lines.map((line) => [line, [...new Set(observe(line))]]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function observeNames(checkout: string): Promise<Facts> {
  const load = (path: string) => import(pathToFileURL(join(checkout, path)).href);
  const [library, { CALL_ARGUMENTS }, { COMMANDS }, { Command }] = await Promise.all([
    load('src-core/index.ts'),
    load('src-core/api/calls.ts'),
    load('src-main/cli/commands.ts'),
    import('commander'),
  ]);
  const program = new Command();
  for (const add of COMMANDS) add(program);
  const membersOf = (value: unknown): string[] =>
    typeof value === 'function' && value.prototype ? [value, value.prototype].flatMap(Object.getOwnPropertyNames) : [];
  const isOwn = (member: string): boolean => !['length', 'name', 'prototype', 'constructor'].includes(member);
  return {
    options: program.commands.flatMap((command) =>
      command.options.flatMap(({ long, argChoices = [] }) =>
        ['', ...argChoices].map((choice) => `${command.name()} ${long} ${choice}`.trim()),
      ),
    ),
    exports: Object.entries(library).flatMap(([name, value]) => [
      name,
      ...membersOf(value)
        .filter(isOwn)
        .map((member) => `${name}.${member}`),
    ]),
    fields: [...new Set(fieldsOf(library.scenarioJsonSchema()))],
    calls: Object.entries<{ shape?: object }>(CALL_ARGUMENTS).flatMap(([name, { shape = {} }]) => [
      name,
      ...Object.keys(shape).map((key) => `${name}.${key}`),
    ]),
  };
}

if (process.argv[1] === import.meta.filename) {
  console.log(
    JSON.stringify({ commands: observeCommands(process.argv[2]), names: await observeNames(process.argv[2]) }),
  );
}
