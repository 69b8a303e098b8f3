import helmet from '@fastify/helmet';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import type { z } from 'zod';
import type { Config } from '../config.js';
import { newId } from '../core/ids.js';
import { MS_PER_SECOND } from '../core/time.js';
import { compiled } from '../core/validation.js';
import { closeConnectionsAtShutdown, connectionOptions } from './connections.js';
import { serveConsole } from './console.js';
import { allowOrigins } from './cors.js';
import { createGate } from './gate.js';
import { healthRoutes } from './health.js';
import { type HttpServices, JSON_BODY_BYTES, mountRoutes } from './mount.js';
import { observeRequests } from './observe.js';
import { describeRoutes, serveReference } from './openapi.js';
import { noSuchRoute, sendProblem } from './problems.js';
import { createLimiter } from './rate-limits.js';
import type { Route } from './route.js';

/** Helmet builds its headers anew for each request, and only a browser's pages need them. */
async function servePages(pages: FastifyInstance, config: Config): Promise<void> {
  await pages.register(helmet, {
    // Whether there is TLS is the business of the proxy in front.
    contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } },
    strictTransportSecurity: false,
  });
  await serveReference(pages);
  await serveConsole(pages, config);
}

export async function buildServer(
  services: HttpServices,
  log: FastifyBaseLogger,
  featureRoutes: Route[],
): Promise<FastifyInstance> {
  const server = Fastify({
    ...connectionOptions(services.config.requestTimeoutSeconds * MS_PER_SECOND),
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => newId('call'),
    trustProxy: services.config.trustedProxies.length > 0 && services.config.trustedProxies,
    bodyLimit: JSON_BODY_BYTES,
    frameworkErrors: sendProblem,
  });
  closeConnectionsAtShutdown(server);
  server.decorateRequest('caller', null);
  // Parsing drops every field that the schema does not name, so none can leak.
  server.setSerializerCompiler<z.ZodType>(
    ({ schema }) =>
      (answer) =>
        JSON.stringify(compiled(schema).parse(answer)),
  );
  server.setErrorHandler(sendProblem);
  server.setNotFoundHandler((request, reply) => sendProblem(noSuchRoute(), request, reply));

  // Each route reads its own bytes: content types say too little, and too often the wrong thing.
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, body),
  );

  server.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id).header('x-content-type-options', 'nosniff');
    done();
  });
  observeRequests(server, services.metrics);
  await allowOrigins(server, services.config.corsOrigins);

  const routes = [...featureRoutes, ...healthRoutes(services.db)];
  await describeRoutes(server, routes);
  const { requestsPerMinute } = services.config;
  const gate = createGate(
    services.authenticate,
    await createLimiter(server, requestsPerMinute > 0),
    requestsPerMinute,
  );
  mountRoutes(server, routes, services, gate);
  await server.register((pages) => servePages(pages, services.config));
  return server;
}
