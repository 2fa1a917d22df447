import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

/** Any port, as an SSH tunnel may change it; no other name, as a web site could point one of its own at us. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/;

const newSecret = (): string => randomBytes(24).toString('base64url');

function matches(given: string | null | undefined, secret: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Decides who may use the server. The api needs the token of the printed address. The page's own files need that, or
 * the cookie that came with the page: browsers send cookies to every port of a host, so the cookie opens nothing more.
 */
export class Gate {
  readonly token = newSecret();
  readonly #cookie = newSecret();

  admitsSocket(request: IncomingMessage): boolean {
    return request.headers.origin !== undefined && isLocal(request) && this.#hasToken(request);
  }

  admitsFile(request: IncomingMessage, response: ServerResponse): boolean {
    if (!isLocal(request)) return false;
    const name = `slewbench-${request.socket.localPort}`;
    if (this.#hasToken(request)) {
      response.setHeader('Set-Cookie', `${name}=${this.#cookie}; Path=/; HttpOnly; SameSite=Strict`);
      return true;
    }
    return (request.headers.cookie ?? '').split(/;\s*/).some((cookie) => matches(cookie, `${name}=${this.#cookie}`));
  }

  #hasToken({ url = '' }: IncomingMessage): boolean {
    return matches(new URLSearchParams(url.split('?')[1]).get('token'), this.token);
  }
}

function isLocal({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
}
