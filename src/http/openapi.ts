// The OpenAPI document, generated from the routes, and the page that shows it.
import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import type { OpenAPIV3 } from 'openapi-types';
import { VERSION } from '../core/version.js';
import { completeOperation, type Operation, schemaOf } from './openapi-operation.js';
import type { Route } from './route.js';

const DESCRIPTION = `A crowdsensing platform with proportionally fair pay.

- Money is a whole number of the currency's smallest unit, in fields that say \`Cents\`.
- Instants are RFC 3339, taken with any offset and returned in UTC.
- An unknown field in a request is an error. Answers may gain fields, and statuses, reasons, kinds and codes may gain values.
- A field that has no value yet is null. One that the caller may not see is left out.
- Errors are RFC 9457 problems with a stable \`code\`. Somebody else's resource gives 404.
- Every POST takes an \`Idempotency-Key\`, which makes it safe to send again.`;

function visitObjects(node: unknown, visit: (object: Record<string, unknown>) => void): void {
  if (typeof node !== 'object' || node === null) return;
  visit(node as Record<string, unknown>);
  for (const child of Object.values(node)) visitObjects(child, visit);
}

/** The type provider writes each named schema twice, as input and as output; few need both. */
function dropUnusedSchemas(document: OpenAPIV3.Document): void {
  const all = document.components!.schemas!;
  const used: typeof all = {};
  const follow = ({ $ref }: Record<string, unknown>): void => {
    const name = typeof $ref === 'string' ? /schemas\/(.+)/.exec($ref)?.[1] : undefined;
    if (name === undefined || name in used) return;
    used[name] = all[name];
    visitObjects(all[name], follow);
  };
  visitObjects([document.paths, document.components!.responses], follow);
  document.components!.schemas = Object.fromEntries(
    Object.keys(used)
      .sort()
      .map((name) => [name, used[name]]),
  );
}

/** A client that checks answers against the document must not fail when they gain a field. */
function letAnswersGrow(node: unknown): void {
  visitObjects(node, (object) => {
    if (object.additionalProperties === false) delete object.additionalProperties;
  });
}

function complete(document: OpenAPIV3.Document, routes: Route[]): OpenAPIV3.Document {
  for (const route of routes) {
    const operations = document.paths[route.path.replace(/:(\w+)/g, '{$1}')] as Record<
      string,
      Operation
    >;
    const operation = operations[route.method.toLowerCase()];
    completeOperation(operation, route, (document.components!.responses ??= {}));
    letAnswersGrow(operation.responses);
  }
  dropUnusedSchemas(document);
  for (const [name, schema] of Object.entries(document.components!.schemas!)) {
    if (!name.endsWith('Input')) letAnswersGrow(schema);
  }
  return document;
}

/** Must run before the routes are mounted. */
export async function describeRoutes(app: FastifyInstance, routes: Route[]): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'fairsense',
        version: VERSION,
        description: DESCRIPTION,
        license: { name: 'MIT', identifier: 'MIT' },
      },
      servers: [{ url: '/' }],
      components: {
        securitySchemes: {
          key: { type: 'http', scheme: 'bearer' },
          devicePassword: { type: 'http', scheme: 'basic' },
        },
      },
    },
    transform: (found) => {
      const route = found.route.config?.route;
      return jsonSchemaTransform({ ...found, schema: route ? schemaOf(route) : { hide: true } });
    },
    transformObject: (found) =>
      complete(jsonSchemaTransformObject(found) as OpenAPIV3.Document, routes),
  });
}

export async function serveReference(app: FastifyInstance): Promise<void> {
  await app.register(swaggerUi, { routePrefix: '/docs', theme: { title: 'fairsense API' } });
  app.get('/openapi.json', (_request, reply) => reply.send(app.swagger()));
}
