import { mkdirSync, renameSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { makeFolder } from '../../../src-main/files/makeFolder.ts';
import { renamePatiently } from '../../../src-main/files/renamePatiently.ts';

vi.mock('node:fs', async (original) => ({ ...(await original<object>()), mkdirSync: vi.fn(), renameSync: vi.fn() }));
afterEach(() => void vi.resetAllMocks().restoreAllMocks());

const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

test("a drive's root is not made again", () => {
  makeFolder('/');
  expect(mkdirSync).not.toHaveBeenCalled();
});

test('on Windows a rename waits for a file that is held, and for nothing else', () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  const rename = vi
    .mocked(renameSync)
    .mockImplementationOnce(failing('EPERM'))
    .mockImplementationOnce(failing('EBUSY'));
  renamePatiently('a', 'b');
  expect(rename).toHaveBeenCalledTimes(3);
  rename.mockImplementationOnce(failing('ENOENT'));
  expect(() => renamePatiently('a', 'b')).toThrow('ENOENT');
});
