import type { IncomingMessage, ServerResponse } from 'node:http';
import { readWindowFile } from '../readWindowFile.ts';

/** The first and last byte that a Range header asks for. HTTP lets a server ignore any other form, such as a list. */
function askedRange(header: string | undefined, size: number): [first: number, last: number] | undefined {
  const [, from = '', to = ''] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (from === '') return to === '' ? undefined : [Math.max(size - Number(to), 0), size - 1];
  return [Number(from), to === '' ? size - 1 : Math.min(Number(to), size - 1)];
}

export async function sendWindowFile(
  folder: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [pathname] = (request.url ?? '').split('?');
  const file = await readWindowFile(folder, pathname);
  if (!file) return void response.writeHead(404).end();
  const { type, bytes } = file;
  const range = askedRange(request.headers.range, bytes.length);
  const [first, last] = range ?? [0, bytes.length - 1];
  if (range && first > last) return void response.writeHead(416, { 'Content-Range': `bytes */${bytes.length}` }).end();
  response.writeHead(range ? 206 : 200, {
    'Content-Type': type,
    'Content-Length': last - first + 1,
    // The build puts a hash of its content in the name of each asset.
    'Cache-Control': pathname.startsWith('/assets/') ? 'private, max-age=31536000, immutable' : 'no-cache',
    ...(range && { 'Content-Range': `bytes ${first}-${last}/${bytes.length}` }),
  });
  response.end(bytes.subarray(first, last + 1));
}
