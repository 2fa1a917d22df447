import { protocol } from 'electron';
import { readWindowFile } from '../readWindowFile.ts';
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

/** Serves the built window, and nothing outside its folder. */
export function serveAppScheme(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(APP_ADDRESS) && (await readWindowFile(folder, new URL(url).pathname));
    if (!file) return new Response('Not found', { status: 404 });
    return new Response(file.bytes, { headers: { 'Content-Type': file.type, ...SECURITY_HEADERS } });
  });
}
