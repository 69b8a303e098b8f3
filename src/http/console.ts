// Serves the built web console.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Config } from '../config.js';
import { Problem } from '../core/errors.js';

// The same folder whether this file runs from src/ or from dist/.
const BUILT = new URL('../../dist/console/', import.meta.url);
const NOT_PAGES = /^\/(v1|docs|assets)([/?]|$)/;
/** What makes the console an app. A service worker reaches only what lies below its own path. */
const APP_FILES = {
  'index.html': 'text/html',
  'service-worker.js': 'text/javascript',
  'manifest.webmanifest': 'application/manifest+json',
};

/** Leaflet ends a tile's download by pointing its image at a `data:` URL. */
function tileSources(tileUrl: string | undefined): string {
  if (!tileUrl) return '';
  const [scheme, , host] = tileUrl.split('/');
  return ` data: ${scheme}//${host.replace('{s}', '*')}`;
}

function policyFor({ tileUrl, offeredTileUrl }: Config): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "connect-src 'self'",
    "worker-src 'self'",
    "manifest-src 'self'",
    `img-src 'self'${tileSources(tileUrl ?? offeredTileUrl)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export async function serveConsole(server: FastifyInstance, config: Config): Promise<void> {
  const headers = {
    'content-security-policy': policyFor(config),
    'permissions-policy': 'microphone=(self), geolocation=(self), camera=()',
    'cache-control': 'no-cache',
  };

  function sendFile(reply: FastifyReply, name: keyof typeof APP_FILES): FastifyReply {
    const url = new URL(name, BUILT);
    if (!existsSync(url))
      throw new Problem('not_found', 'The console is not built. Run `npm run build`.');
    // Read each time, so that the page and its assets are of one build.
    return reply.headers(headers).type(`${APP_FILES[name]}; charset=utf-8`).send(readFileSync(url));
  }
  const sendPage = (reply: FastifyReply): FastifyReply => sendFile(reply, 'index.html');

  await server.register(fastifyStatic, {
    root: fileURLToPath(new URL('assets', BUILT)),
    prefix: '/assets/',
    decorateReply: false,
    suppressWarning: true,
    index: false,
    preCompressed: true,
    // Each file's name holds a hash of its content.
    immutable: true,
    maxAge: '365d',
  });
  for (const name of Object.keys(APP_FILES) as (keyof typeof APP_FILES)[])
    server.get(`/${name}`, (_request, reply) => sendFile(reply, name));
  server.get('/', (_request, reply) => sendPage(reply));
  // The console knows its own paths. Whoever is not a browser keeps getting the API's 404.
  server.get('/*', (request, reply) => {
    const wantsPage = request.headers.accept?.includes('text/html') && !NOT_PAGES.test(request.url);
    reply.header('vary', 'accept');
    return wantsPage ? sendPage(reply) : reply.callNotFound();
  });
}
