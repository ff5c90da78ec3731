import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';

export interface Refusal {
  status: number;
  message: string;
}

/** The page runs only its own script, asks nothing of another origin, and cannot turn text into markup. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'self'",
  "require-trusted-types-for 'script'",
].join('; ');

export function headersFor(type: string): OutgoingHttpHeaders {
  return {
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    // With `no-transform`, compression in between does not hold a stream back.
    'Cache-Control': 'no-store, no-transform',
  };
}

export function send(
  response: ServerResponse,
  type: string,
  body: string | Buffer,
  more: OutgoingHttpHeaders = {},
): void {
  response.writeHead(200, { ...headersFor(type), 'Content-Length': Buffer.byteLength(body), ...more }).end(body);
}

export function refuse(response: ServerResponse, { status, message }: Refusal): void {
  if (response.headersSent) {
    response.destroy();
    return;
  }
  const more = { 405: { Allow: 'GET, HEAD' }, 413: { Connection: 'close' }, 429: { 'Retry-After': '1' } }[status];
  response.writeHead(status, { ...headersFor('text/plain'), ...more }).end(`${message}\n`);
}
