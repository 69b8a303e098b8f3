import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * The network between a browser and the service, on loopback. Unlike the browser's own switch, it
 * also binds the service worker, and holds while the browser is closed.
 */
export async function startRelay(service: { url: string }) {
  const relay = {
    url: '',
    /** Requests to such paths have their connections broken. */
    cut: undefined as RegExp | undefined,
    /** Stands for another release: changes the paths asked for, the page, its scripts and its worker. */
    release: undefined as { path(asked: string): string; text(sent: string): string } | undefined,
  };
  const server = createServer((request, response) => {
    const { url, method, headers } = request;
    const { cut, release } = relay;
    if (cut?.test(url!)) return request.socket.destroy();
    const onward = send(
      service.url + (release?.path(url!) ?? url),
      { method, headers: release ? { ...headers, 'accept-encoding': 'identity' } : headers },
      async (answer) => {
        if (!release || /^\/(v1\/|assets\/.*(?<!\.js)$)/.test(url!))
          return void answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
        const { 'content-length': _length, ...kept } = answer.headers;
        response.writeHead(answer.statusCode!, kept).end(release.text(await text(answer)));
      },
    );
    request.pipe(onward.on('error', () => response.destroy()));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  relay.url = `http://127.0.0.1:${(server.address() as any).port}`;
  return relay;
}
