// What `get-logs serve` loads. It is bundled by itself, so that no other command loads any of it.

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createHandler } from './server/handler';
import type { Selected } from './server/selected';
import { tokenGate } from './server/token-gate';

export interface Serving {
  address: AddressInfo;
  close(): Promise<void>;
}

export async function serve(selected: Selected, host: string, port: number, token: string): Promise<Serving> {
  const handler = createHandler(selected, tokenGate(token, host));
  const server = createServer((request, response) => handler(request, response));
  await once(server.listen(port, host), 'listening');
  return {
    address: server.address() as AddressInfo,
    async close() {
      server.close();
      await handler.close();
      server.closeAllConnections();
    },
  };
}
