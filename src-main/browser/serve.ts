import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { SOCKET_PATH } from '../../src-core/api/socketMessages.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import { MAX_PASSED_BYTES } from '../../src-core/input/limits.ts';
import { RENDERER_FOLDER } from '../installation.ts';
import { SECURITY_HEADERS } from '../securityHeaders.ts';
import { Workbench, type WorkbenchOptions } from '../workbench/Workbench.ts';
import { connectSocket } from './connectSocket.ts';
import { Gate } from './Gate.ts';
import { sendWindowFile } from './sendWindowFile.ts';

/** A run folder's two files travel together. */
const MAX_MESSAGE_BYTES = 2 * MAX_PASSED_BYTES + 2 ** 20;

export interface ServeOptions extends Pick<WorkbenchOptions, 'project' | 'settings'> {
  /** Any free one by default. */
  readonly port?: number;
  /** Serves the window's files in place of the build, and takes any socket that is not the api's: for development. */
  readonly files?: (server: Server) => Promise<RequestListener>;
}

export interface RunningServer {
  /** With this launch's token. */
  readonly url: string;
  close(): Promise<void>;
}

function builtFiles(): RequestListener {
  if (!existsSync(RENDERER_FOLDER)) throw new InputError('The window has not been built. Run "npm run build" first');
  return (request, response) => sendWindowFile(RENDERER_FOLDER, request, response);
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    const cause = code === 'EACCES' ? 'is reserved' : 'is in use';
    throw new InputError(`Port ${port} ${cause}. Choose another, or leave out --port to get a free one`);
  }
}

/** Serves the application to a browser on this machine. */
export async function serve({ port = 0, files, ...options }: ServeOptions = {}): Promise<RunningServer> {
  const server = createServer();
  const serveFile = files ? await files(server) : builtFiles();
  await listen(server, port);
  let workbench: Workbench;
  try {
    workbench = new Workbench(options);
  } catch (error) {
    server.close();
    throw error;
  }

  const gate = new Gate();
  server.on('request', async (request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    try {
      if (gate.admitsFile(request, response)) return await serveFile(request, response);
      response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' });
      response.end('Open the whole address that Slewbench printed when it started, with its token.\n');
    } catch (error) {
      // No request may end the server, which holds the project and its jobs.
      console.error('A request could not be answered:', error);
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  });

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const isApi = request.url?.split('?')[0] === SOCKET_PATH;
    if (isApi && gate.admitsSocket(request)) {
      sockets.handleUpgrade(request, socket, head, (client) => connectSocket(client, workbench));
    } else if (isApi || !files) {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
    }
  });

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${gate.token}`,
    async close() {
      await workbench.close();
      for (const client of sockets.clients) client.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}
