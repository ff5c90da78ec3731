// The gate of `get-logs serve`.

import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Gate } from './handler';

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();
/** Digests have one length, so the time taken tells nothing of the secret. */
const isSame = (given: string, secret: string): boolean => timingSafeEqual(digestOf(given), digestOf(secret));

/** `listensOn` is the host that the server was given. */
export function tokenGate(token: string, listensOn: string): Gate {
  const session = digestOf(`session ${token}`).toString('base64url');
  // Cookies are shared among the ports of a host, so each token has its own.
  const cookieName = `get-logs-${digestOf(`name ${token}`).toString('hex', 0, 4)}`;
  const ownNames = ['localhost', listensOn, hostname()].map((name) => name.toLowerCase());

  return async (request, response) => {
    if (!isOwnHost(request, ownNames))
      return {
        status: 403,
        message: 'The Host header names another server. Use its address, or start it with --host.',
      };
    if (!isOwnOrigin(request)) return { status: 403, message: 'The request comes from another origin.' };
    const [path, query] = (request.url ?? '').split(/\?(.*)/s);
    const given = new URLSearchParams(query).get('token');
    const hasToken = given !== null && isSame(given, token);
    if (hasToken) response.setHeader('Set-Cookie', `${cookieName}=${session}; HttpOnly; SameSite=Lax; Path=/`);
    else if (!isSame(cookieOf(request, cookieName), session))
      return { status: 401, message: 'Open the address that get-logs serve printed, with its token.' };
    return path === '/' ? undefined : { status: 404, message: 'There is nothing here.' };
  };
}

/** Another site can point a name of its own at this server, but not an address. The port may be a tunnel's. */
function isOwnHost({ headers: { host = '' } }: IncomingMessage, ownNames: string[]): boolean {
  const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(host.toLowerCase()) ?? [];
  const name = bracketed ?? plain ?? '';
  return isIP(name) !== 0 || ownNames.includes(name);
}

function isOwnOrigin({ headers: { origin, host } }: IncomingMessage): boolean {
  return origin === undefined || origin === `http://${host}` || origin === `https://${host}`;
}

function cookieOf({ headers: { cookie = '' } }: IncomingMessage, name: string): string {
  return (
    cookie
      .split(/; */)
      .find((pair) => pair.startsWith(`${name}=`))
      ?.slice(name.length + 1) ?? ''
  );
}
