import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { html } from '../../../src-core/writers/html.ts';
import { runFolderName } from '../../../src-core/runFolder/runFolderName.ts';
import { jsonText } from '../../../src-core/writers/jsonText.ts';
import { safeFileName } from '../../../src-core/writers/safeFileName.ts';
import { writeCsv } from '../../../src-core/writers/writeCsv.ts';

const seeded = { seed: 1, numRuns: 300 };

test.each([
  ['../x', 'x'],
  ['=1+1', '1-1'],
  ['<script>', 'script'],
  ['C:\\Windows\\a.b', 'C-Windows-a-b'],
  ['nul', 'nul_'],
  ['..', 'run'],
  ['90° über Zürich', '90-über-Zürich'],
])('the name %s becomes the file name %s', (name, expected) => {
  expect(safeFileName(name)).toBe(expected);
});

test('a run folder is named for its scenario and the local time', () => {
  expect(runFolderName('Half turn', new Date(2026, 2, 1, 9, 5, 7))).toBe('Half-turn_20260301_090507');
  expect(runFolderName('../Half turn')).toBe('Half-turn');
});

test('a spreadsheet gets no formula from text, and keeps negative numbers', () => {
  expect(writeCsv(['a'], [['=1+1'], [' @x'], ['-2'], [-2], [NaN]])).toBe("a\n'=1+1\n' @x\n'-2\n-2\n\n");
});

test('any text stays in its own cell, and any number keeps every bit', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a",;\n\r\t =') }), fc.double({ noNaN: true }), (text, number) => {
      const { data } = Papa.parse<string[]>(writeCsv(['a', 'b'], [[text, number]]), { delimiter: ',', newline: '\n' });
      expect([data[1][0].replace(/^'/, ''), Number(data[1][1])]).toEqual([text, number + 0]);
    }),
    seeded,
  );
});

test('laid-out JSON means what JSON.stringify would', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(JSON.parse(jsonText(value))).toEqual(JSON.parse(JSON.stringify(value)));
    }),
    seeded,
  );
  expect(jsonText({ axis: [0, 0, 1], left: undefined })).toBe('{\n  "axis": [0, 0, 1]\n}\n');
});

test('markup escapes text but not other markup', () => {
  const name = `"><script>&'`;
  expect(html`<b title="${name}">${[html`<i>${name}</i>`, 0, false, null]}</b>`.text).toBe(
    '<b title="&#34;&#62;&#60;script&#62;&#38;&#39;"><i>&#34;&#62;&#60;script&#62;&#38;&#39;</i>0</b>',
  );
});
