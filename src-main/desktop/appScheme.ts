import { protocol } from 'electron';
import { lookup } from 'mrmime';
import { readFile } from 'node:fs/promises';
import { isAbsolute, join, relative } from 'node:path';
import { SECURITY_HEADERS } from '../securityHeaders.ts';

const SCHEME = 'app';

/** Ends in a slash, so that an address which starts with it is of this origin and no other. */
export const APP_ADDRESS = `${SCHEME}://slewbench/`;

/** The globe needs workers and fetch, which `file://` does not give. Electron allows this only before it is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    {
      scheme: SCHEME,
      privileges: { standard: true, secure: true, supportFetchAPI: true, corsEnabled: true, codeCache: true },
    },
  ]);
}

function fileFor(url: string, folder: string): string {
  const path = join(folder, decodeURIComponent(new URL(url).pathname).replace(/^\/$/, 'index.html'));
  const inside = relative(folder, path);
  if (!url.startsWith(APP_ADDRESS) || inside.startsWith('..') || isAbsolute(inside)) throw new Error('Not ours');
  return path;
}

/** Serves the built window, and nothing outside its folder. */
export function serveAppScheme(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    try {
      // Node reads inside the packaged archive whatever the fuses say of `file://`.
      const path = fileFor(url, folder);
      const headers = { 'Content-Type': lookup(path) ?? 'application/octet-stream', ...SECURITY_HEADERS };
      return new Response(await readFile(path), { headers });
    } catch {
      return new Response('Not found', { status: 404 });
    }
  });
}
