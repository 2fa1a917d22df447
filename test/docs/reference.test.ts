import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { referenceFiles, ROOT } from '../../scripts/reference/referenceFiles.ts';
import { checkScenario } from '../../src-core/scenario/checkScenario.ts';
import { scenarioJsonSchema } from '../../src-core/scenario/scenarioSchema.ts';

const files = await referenceFiles();
const pages = [...files].filter(([path]) => path.endsWith('.md'));

test.each([...files.keys()])('%s is current (if not: npm run reference)', (path) => {
  expect(readFileSync(join(ROOT, path), 'utf8')).toBe(files.get(path));
});

test('every field of the schema has a row with its meaning', () => {
  const names = new Set<string>();
  JSON.stringify(scenarioJsonSchema(), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) names.add(name);
    return value;
  });
  const rows = pages
    .flatMap(([, text]) => text.split('\n'))
    .map((line) => line.split(/(?<!\\)\|/).map((cell) => cell.trim()));
  const fieldRows = rows.filter((cells) => cells.length === 6 && cells[1].startsWith('`'));
  expect(names.size).toBeGreaterThan(150);
  expect([...names].filter((name) => !fieldRows.some((cells) => cells[1] === `\`${name}\``))).toEqual([]);
  expect(fieldRows.filter((cells) => cells[4] === '').map((cells) => cells[1])).toEqual([]);
});

test('every link to a section finds exactly one', () => {
  const anchors = pages.flatMap(([path, text]) =>
    [...text.matchAll(/^#+ (.*)$/gm)].map(
      ([, title]) =>
        `${path}#${title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-')}`,
    ),
  );
  const links = pages.flatMap(([path, text]) =>
    [...text.matchAll(/\]\(([\w.]*)#(.*?)\)/g)].map(([, page, anchor]) => `${page ? `docs/${page}` : path}#${anchor}`),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter((link) => anchors.filter((anchor) => anchor === link).length !== 1)).toEqual([]);
});

test('the example at the top of the page is a valid scenario', () => {
  const [, example] = /```json\n(.*?)```/s.exec(files.get('docs/scenario.md')!)!;
  expect(checkScenario(JSON.parse(example))).toMatchObject({ errors: [], warnings: [] });
});
