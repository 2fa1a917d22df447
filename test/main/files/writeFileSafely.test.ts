import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../../src-core/input/InputError.ts';
import { writeFileSafely } from '../../../src-main/files/writeFileSafely.ts';
import { scratchFolder } from '../scratchFolder.ts';

test('text in many pieces arrives whole, in a folder made for it', async () => {
  const path = join(scratchFolder(), 'new', 'deep', 'table.csv');
  const lines = Array.from({ length: 100_000 }, (_, i) => `${i},é\n`);
  await writeFileSafely(path, lines);
  expect(readFileSync(path, 'utf8')).toBe(lines.join(''));
});

test('a write that fails midway leaves the old file and no draft', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'table.csv');
  writeFileSync(path, 'old');
  function* untilFull() {
    yield 'x'.repeat(1e6);
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  }
  await expect(writeFileSafely(path, untilFull(), { overwrite: true })).rejects.toEqual(
    new InputError(`${path} cannot be written: the disk is full.`),
  );
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['table.csv'], 'old']);
});

test('a folder in the way is named as the cause', async () => {
  await expect(writeFileSafely(scratchFolder(), 'text', { overwrite: true })).rejects.toThrow(InputError);
});

test.skipIf(process.platform === 'win32')('a link stays a link', async () => {
  const folder = scratchFolder();
  const [target, link] = [join(folder, 'target'), join(folder, 'link')];
  writeFileSync(target, 'old');
  symlinkSync(target, link);
  await writeFileSafely(link, 'new', { overwrite: true });
  expect([lstatSync(link).isSymbolicLink(), readFileSync(target, 'utf8')]).toEqual([true, 'new']);
});
