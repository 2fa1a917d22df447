import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage, type RequestListener } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sendWindowFile } from '../../../src-main/browser/sendWindowFile.ts';
import { serve } from '../../../src-main/browser/serve.ts';
import { UserSettings } from '../../../src-main/workbench/UserSettings.ts';
import { scratchFolder } from '../scratchFolder.ts';

async function serveDigits(listener?: RequestListener) {
  const folder = scratchFolder();
  const page = join(folder, 'page');
  mkdirSync(page);
  writeFileSync(join(page, 'index.html'), '0123456789');
  writeFileSync(join(folder, 'beside.txt'), 'private');
  const files: RequestListener = listener ?? ((request, response) => sendWindowFile(page, request, response));
  const server = await serve({ settings: new UserSettings(folder), files: async () => files });
  onTestFinished(() => server.close());
  const { hostname, port, search } = new URL(server.url);
  return async (path: string, headers = {}) => {
    const [response] = (await once(
      get({ hostname, port, path: path + search, headers }),
      'response',
    )) as IncomingMessage[];
    return [response.statusCode, await text(response)];
  };
}

test('every range gets its bytes, the whole file or 416', async () => {
  const fetchFile = await serveDigits();
  const answers = {
    'bytes=2-4': [206, '234'],
    'bytes=0-0': [206, '0'],
    'bytes=8-99': [206, '89'],
    'bytes=-3': [206, '789'],
    'bytes=5-1': [416, ''],
    'bytes=50-10': [416, ''],
    'bytes=10-': [416, ''],
    'bytes=-0': [416, ''],
    'bytes=1-2,4-5': [200, '0123456789'],
    nonsense: [200, '0123456789'],
  };
  for (const [range, answer] of Object.entries(answers)) expect(await fetchFile('/', { range }), range).toEqual(answer);
});

test('a path that names no file of the window gets 404', async () => {
  const fetchFile = await serveDigits();
  for (const path of ['/%', '/%00', '/../beside.txt', '/..%2Fbeside.txt', '//', `/${'a'.repeat(5000)}`]) {
    expect(await fetchFile(path)).toEqual([404, '']);
  }
});

test('a fault in answering one request costs that request alone', async () => {
  vi.spyOn(console, 'error').mockReturnValueOnce();
  const fetchFile = await serveDigits(vi.fn((_, response) => response.end('Page')).mockRejectedValueOnce(new Error()));
  expect([await fetchFile('/'), await fetchFile('/')]).toEqual([
    [500, ''],
    [200, 'Page'],
  ]);
});
