import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import type { ApiEvent } from '../../../src-core/api/events.ts';
import { serve } from '../../../src-main/browser/serve.ts';
import { UserSettings } from '../../../src-main/workbench/UserSettings.ts';
import { SocketTransport } from '../../../src-renderer/api/SocketTransport.ts';
import { scratchFolder } from '../scratchFolder.ts';

async function start(port?: number) {
  const folder = scratchFolder();
  const server = await serve({
    port,
    settings: new UserSettings(folder),
    files: async () => (_, out) => out.end('Page'),
  });
  onTestFinished(() => server.close());
  const url = new URL(server.url);
  const fetchFile = async (path: string, headers = {}) => {
    const [response] = await once(get(url.origin + path, { headers }), 'response');
    return response.resume() as IncomingMessage;
  };
  const connect = (query: string, headers: Record<string, string>) =>
    new Promise<WebSocket>((resolve, reject) => {
      const socket = new WebSocket(`ws://${url.host}/api${query}`, { headers });
      socket.on('open', () => resolve(socket)).on('error', reject);
    });
  return { server, folder, url, fetchFile, connect };
}

/** The window's own transport, on a socket that sends its origin as a browser does. */
function transportTo(url: URL): SocketTransport {
  vi.stubGlobal(
    'WebSocket',
    class extends WebSocket {
      constructor(address: string) {
        super(address, { origin: url.origin });
      }
    },
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  return new SocketTransport(url.href);
}

describe('serve', () => {
  it('gives files for the token or for the cookie that came with it', async () => {
    const { url, fetchFile } = await start();
    expect(url.hostname).toBe('127.0.0.1');
    expect((await fetchFile('/')).statusCode).toBe(403);
    expect((await fetchFile('/?token=wrong')).statusCode).toBe(403);
    const page = await fetchFile(`/${url.search}`);
    expect(page.statusCode).toBe(200);
    expect(page.headers['content-security-policy']).toContain("default-src 'self'");
    const [cookie] = page.headers['set-cookie']![0].split(';');
    expect((await fetchFile('/assets/a.js', { cookie: `other=1; ${cookie}` })).statusCode).toBe(200);
  });

  it('checks Host and Origin, and allows a tunnel its own port', async () => {
    const { url, fetchFile, connect } = await start();
    const status = async (headers: object) => (await fetchFile(`/${url.search}`, headers)).statusCode;
    expect(await status({ host: `site.invalid:${url.port}` })).toBe(403);
    expect(await status({ origin: 'http://site.invalid' })).toBe(403);
    expect(await status({ host: 'localhost:9000' })).toBe(200);
    const strangers: Record<string, string>[] = [
      {},
      { origin: 'http://site.invalid' },
      { origin: 'http://127.0.0.1:1' },
    ];
    for (const headers of strangers) {
      await expect(connect(url.search, headers)).rejects.toThrow('403');
    }
  });

  it('opens the api to the token of this launch alone', async () => {
    const { url, fetchFile, connect } = await start();
    const [cookie] = (await fetchFile(`/${url.search}`)).headers['set-cookie']![0].split(';');
    await expect(connect('', { origin: url.origin, cookie })).rejects.toThrow('403');
    await expect(connect((await start()).url.search, { origin: url.origin })).rejects.toThrow('403');
  });

  it('carries calls, bytes, failures and events, and outlives a message that is no call', async () => {
    const { url, folder, connect } = await start();
    const stray = await connect(url.search, { origin: url.origin });
    stray.send('hello');
    expect((await once(stray, 'close'))[0]).toBe(1003);

    const transport = transportTo(url);
    const events: ApiEvent[] = [];
    transport.listen((event) => events.push(event));
    expect(await transport.call('addScenario', { document: { name: 'A' } })).toEqual({ ok: true, value: { id: 1 } });
    expect(events).toMatchObject([{ type: 'projectChanged' }]);
    const [path, bytes] = [join(folder, 'a.bin'), new Uint8Array([0, 255])];
    await transport.call('writeFile', { path, bytes });
    expect(await transport.call('readFile', { path })).toStrictEqual({ ok: true, value: bytes });
    expect(await transport.call('getRun', { id: 9 })).toMatchObject({ ok: false, failure: { kind: 'input' } });
    expect(await transport.call('addScenario', { document: JSON.parse('{"__proto__": 1}') })).toMatchObject({
      ok: false,
    });
  });

  it('leaves the window knowing that it has stopped', async () => {
    const { url, server } = await start();
    const transport = transportTo(url);
    await transport.call('newProject', {});
    const told = new Promise((resolve) => transport.listen(resolve));
    await server.close();
    expect(await told).toEqual({ type: 'connection', isOpen: false });
    expect(await transport.call('newProject', {})).toMatchObject({ ok: false });
  });

  it('says when its port is taken', async () => {
    const { url } = await start();
    await expect(start(Number(url.port))).rejects.toThrow(`Port ${url.port} is in use`);
  });
});
