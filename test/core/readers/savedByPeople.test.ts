import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../src-core/readers/decodeText.ts';
import { readScenarioText } from '../../../src-core/readers/readScenarioText.ts';
import { readTable } from '../../../src-core/readers/readTable.ts';
import { recogniseFile } from '../../../src-core/readers/recogniseFile.ts';
import type { Problem } from '../../../src-core/input/InputError.ts';
import { fixture, flightData } from './samples.ts';

describe('decodeText', () => {
  const text = 'name: Zoë’s 90° slew, 5 €\nsecond line\n';
  const utf16 = Buffer.from(text, 'utf16le');

  it.each([
    ['UTF-8 with a mark and Windows line ends', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without a mark', utf16],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(text));

  it('reads a Windows code page, and says that it had to guess', () => {
    const warnings: Problem[] = [];
    expect(decodeText(Buffer.from(text.replace('’', '\x92').replace('€', '\x80'), 'latin1'), warnings)).toBe(text);
    expect(warnings).toEqual([{ line: 1, message: expect.stringContaining('Windows-1252') }]);
    expect(decodeText(Buffer.from('<?xml version="1.0" encoding="windows-1251"?>\xcc\xe8\xf0', 'latin1'))).toMatch(
      /Мир$/,
    );
  });

  it('names what is not text', () => {
    expect(() => decodeText(Buffer.from('PK\x03\x04…'))).toThrow(/save the sheet as CSV/);
    expect(() => decodeText(Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13))).toThrow(/not text/);
  });
});

describe('readTable', () => {
  const numbersIn = (text: string) => {
    const table = readTable(text);
    return table.rows.map((row) => ['mass_kg', 'rate_deg_s'].map((name) => table.number(row, table.column(name))));
  };

  it.each([
    ['plainly', 'mass_kg,rate_deg_s\n1200.5,-0.25\n4,1.125\n'],
    ['with semicolons and decimal commas', 'mass_kg;rate_deg_s\r\n1.200,5;-0,25\r\n4;1,125\r\n'],
    ['with quoted decimal commas', '"mass_kg","rate_deg_s"\n"1200,5","-0,25"\n"4","1,125"'],
    ['with tabs, other case and units in brackets', 'Mass [kg]\tRATE (°/s)\n1 200.5\t−0.25\n4\t1.125e0'],
    [
      'under a title, with empty rows',
      'sep=;\nTrial of 3 March;;\n;;\nmass_kg;rate_deg_s;\n\n1200.5;-0.25;\n;;\n4;1.125;\n;;',
    ],
    [
      'with a line of units and comments',
      '# made by hand\nmass_kg, rate_deg_s\n[kg], deg/s\n1200.5, -0.25\n# next\n4, 1.125',
    ],
    ['in a Markdown fence', '```csv\nmass_kg,rate_deg_s\n1200.5,-0.25\n4,1.125\n```'],
    ['with spaces between thousands', 'mass_kg;rate_deg_s\n1\u00a0200,500;-0,25\n4;1,125'],
    ['as NumPy writes it', '# mass_kg rate_deg_s\n  1200.5  -0.25\n     4.0   1.125\n'],
    [
      'with an index column and a repeated header',
      ',mass_kg,rate_deg_s\n0,1200.5,-0.25\n,mass_kg,rate_deg_s\n1,4,1.125',
    ],
  ])('reads a table saved %s', (_, text) => {
    expect(numbersIn(text)).toEqual([
      [1200.5, -0.25],
      [4, 1.125],
    ]);
  });

  it.each([
    ['mass_kg;rate_deg_s\n1.200;0,25', /line 2: mass_kg: "1.200" could be 1200 or/],
    ['mass_kg,rate_deg_s\n"1,200",0.25', /line 2: mass_kg: "1,200" could be 1200 or/],
    ['mass_kg,rate_deg_s\n\n4,0,25', /line 3: has 3 cells.*decimal commas/],
    ['mass_kg,rate_deg_s\n4,1\n4', /line 3: has 1 cell/],
    ['note,mass_kg,rate_deg_s\n"two\nlines",4,1\nx,4,', /line 4: rate_deg_s: is empty/],
    ['mass_kg,rate_deg_s\n4,#DIV/0!', /line 2: rate_deg_s: "#DIV\/0!" is not a number/],
    ['mass_kg,rate_deg_s\n4,1\n#N/A,1', /line 3: mass_kg: "#N\/A" is not a number/],
    ['mass_kg,MASS_KG\n4,1', /line 1: two columns are named/],
    ['mass_kg,rate_deg_s\n4,1\n4,"1\n5,2', /line 3: a quotation mark is not closed/],
    ['mass_kg,rate_deg_s\n', /line 1: there are no rows/],
    ['4,1\n5,2', /no row of column names/],
  ])('refuses %j', (text, cause) => expect(() => numbersIn(text)).toThrow(cause));

  it('reads a history by its dates, or by seconds from the start', () => {
    const byDate = flightData('Date;Time;QW;QX;QY;QZ\n01.03.2026;12:00:00;1;0;0;0\n01.03.2026;12:00:10;0,8;0;0;0,6');
    expect(byDate.attitude?.history).toEqual({
      epoch: '2026-03-01T12:00:00Z',
      segments: [
        {
          rows: [
            [0, 1, 0, 0, 0],
            [10, 0.8, 0, 0, 0.6],
          ],
        },
      ],
    });
    expect(flightData('t_s,qx,qy,qz,qw\n0,0,0,0,1\n10,0,0,0.6,0.8').attitude).toEqual(byDate.attitude);
    expect(() => flightData('utc,qw,qx,qy,qz\n01/03/2026 12:00,1,0,0,0')).toThrow(
      /line 1: utc: .*day or the month first/,
    );
    expect(() => flightData('t_s,a,b,c,d\n0,1,0,0,0')).toThrow(/line 1: .*qw, qx, qy, qz/);
  });
});

describe('a table with no times', () => {
  const recognise = (text: string) => recogniseFile(Buffer.from(text), 'table');

  it("is a campaign's conditions if its columns are fields", () => {
    const table = { columns: ['initial.rate_deg_s[0]'], rows: [[0.5], [1]] };
    for (const text of ['initial.rate_deg_s[0]\n0.5\n1', JSON.stringify(table)]) {
      expect(recognise(text)).toMatchObject({ kind: 'conditions', table });
    }
    expect(recognise('initial.rate_deg_s[0],remarks\n0.5,\n1,')).toMatchObject({
      kind: 'conditions',
      table,
      warnings: [],
    });
    expect(recognise('initial.rate_deg_s[0],remarks\n0.5,2nd try\n1,')).toMatchObject({ kind: 'conditions', table });
    expect(() => recognise('price,count\n1,2')).toThrow(/"price" is not a field of a scenario/);
  });
});

describe('readScenarioText', () => {
  const clean = JSON.parse(fixture('cases/plan/sun-keep-out.json').toString());
  const text = JSON.stringify(clean, null, 2);

  it.each([
    ['comments and trailing commas', `# a note\n// another\n${text.replace(/\n( *[}\]])/g, ', /* " [ */\n$1')}`],
    ['no-break spaces', text.replace(/^ +/gm, '\u00a0')],
    [
      'names and choices in capitals',
      text.replace(/"type": "\w+"|"(?!camera|panel|tracker)\w+":/g, (name) => name.toUpperCase()),
    ],
    ['numbers in quotes', text.replace(/(duration_s|mass_kg)": ([\d.]+)/g, '$1": "$2"')],
  ])('gives the clean document despite %s', (_, saved) => expect(readScenarioText(saved).document).toEqual(clean));

  it.each([
    ['{\n"name": "a"\n"start": ""}', /line 3: a comma is missing before/],
    ['{\n"duration_s": 10,5,\n"name": ""}', /line 2: .*decimal comma/],
    ['{\n“name”: “a”}', /line 2: .*straight double quotes/],
    ['{"orbit": {\n"path": "C:\\orbits\\a.tle"}}', /line 2: a backslash must be doubled/],
    ['{"name": "a",\n"name": "b"}', /line 2: "name" is given twice; the first is at line 1/],
    ['{"duration_s":\nNaN}', /line 2: "NaN" is not JSON/],
    ['{"goals": [\n{}\n', /closing \] is missing before the end of the file/],
    ['[1]', /one group of fields/],
  ])('refuses %j', (saved, cause) => expect(() => readScenarioText(saved)).toThrow(cause));

  it('finds the line of a field, or of the group that lacks it', () => {
    const { locate } = readScenarioText('{\n"Goals": [\n{},\n{\n"type": 1}]}');
    const lineOf = (...path: (string | number)[]) => locate({ message: '', path }).line;
    expect([lineOf('goals', 1, 'type'), lineOf('goals', 0, 'axis'), lineOf('start')]).toEqual([5, 3, 1]);
  });

  it('keeps __proto__ as a mere name', () => {
    const { document } = readScenarioText('{"__proto__": {"name": "planted"}}');
    expect([Object.keys(document), document.name]).toEqual([['__proto__'], undefined]);
  });
});
