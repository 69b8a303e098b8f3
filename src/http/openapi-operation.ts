// What the OpenAPI document says of one route.
import type { FastifySchema } from 'fastify';
import type { OpenAPIV3 } from 'openapi-types';
import { z } from 'zod';
import { groupBy } from '../core/collections.js';
import { catalogue, Problem, type ProblemCode } from '../core/errors.js';
import { staffRolesOf } from './auth.js';
import { exampleOf } from './documented.js';
import { idempotencyHeaders } from './idempotency.js';
import { PROBLEM_TYPE, problemBody } from './problems.js';
import type { Route } from './route.js';

export type Operation = OpenAPIV3.OperationObject & {
  'x-roles'?: readonly string[];
  'x-staff-role'?: string;
};

const JSON_TYPE = 'application/json';

function statusesOf(route: Route): NonNullable<Route['statuses']> {
  return route.statuses ?? [[200, 'Done.']];
}

function errorsOf(route: Route): ProblemCode[] {
  const needsKey = route.roles.length > 0 || route.admitDevice !== undefined;
  const isPartyWrite =
    ['POST', 'PUT', 'PATCH'].includes(route.method) &&
    route.roles.some((role) => role !== 'operator');
  const implied: [ProblemCode, boolean][] = [
    ['invalid_request', true],
    ['unauthorized', needsKey],
    ['forbidden', route.roles.length > 0],
    ['suspended', isPartyWrite],
    ['not_found', route.path.includes(':id')],
    ['too_large', route.method !== 'GET'],
    ['unsupported_media_type', route.method !== 'GET'],
    ['idempotency_key_reused', route.method === 'POST'],
    ['rate_limited', needsKey || route.callsPerMinute !== undefined],
    ['unavailable', needsKey],
  ];
  const codes = implied.filter(([, applies]) => applies).map(([code]) => code);
  return [...new Set([...(route.errors ?? []), ...codes])];
}

function accessOf({ roles, path, admitDevice }: Route): {
  text: string;
  security: Record<string, []>[];
} {
  if (roles.length > 0) return { text: `Roles: ${roles.join(', ')}.`, security: [{ key: [] }] };
  if (!admitDevice) return { text: 'Needs no key.', security: [] };
  const security: Record<string, []>[] = path.includes(':token')
    ? []
    : [{ key: [] }, { devicePassword: [] }];
  return { text: "Needs a device's token.", security };
}

/** The parts that are zod schemas, for the type provider to turn into JSON Schema. */
export function schemaOf(route: Route): FastifySchema {
  const { text: roles, security } = accessOf(route);
  const parameters = [...route.path.matchAll(/:(\w+)/g)].map(
    ([, name]) => [name, z.string().max(64)] as const,
  );
  const staff = route.roles.includes('operator') && `Staff: ${staffRolesOf(route).join(', ')}.`;
  const responses = statusesOf(route).map(([status, description]) => [
    status,
    { description, content: { [route.answerType ?? JSON_TYPE]: { schema: route.answer } } },
  ]);
  return {
    operationId: route.operationId,
    tags: [route.tag],
    summary: route.summary,
    description: [route.description, roles, staff].filter(Boolean).join('\n\n'),
    security,
    params: parameters.length > 0 ? z.object(Object.fromEntries(parameters)) : undefined,
    querystring: route.query,
    headers: route.method === 'POST' ? idempotencyHeaders : undefined,
    body: route.body ?? route.rawBody?.json,
    response: Object.fromEntries(responses) as unknown,
  };
}

function completeBody(body: OpenAPIV3.RequestBodyObject, route: Route): void {
  body.required = !route.body?.safeParse({}).success;
  body.content[JSON_TYPE].example = exampleOf(route.body ?? route.rawBody!.json);
  const file = { type: 'string', format: 'binary' } as const;
  for (const type of route.rawBody?.otherTypes ?? []) {
    const isForm = type === 'multipart/form-data';
    body.content[type] = { schema: isForm ? { type: 'object', properties: { file } } : file };
  }
}

function meaningOf(codes: ProblemCode[]): string {
  return codes.map((code) => `\`${code}\`: ${catalogue[code].title}.`).join(' ');
}

function errorResponse(codes: ProblemCode[]): OpenAPIV3.ResponseObject {
  const example = problemBody(new Problem(codes[0], 'What was wrong, and what to do about it.'));
  return {
    description: meaningOf(codes),
    content: { [PROBLEM_TYPE]: { schema: { $ref: '#/components/schemas/Problem' }, example } },
  };
}

/** Adds what no schema tells: the roles, the examples, other media types and the errors. */
export function completeOperation(
  operation: Operation,
  route: Route,
  sharedResponses: Record<string, unknown>,
): void {
  operation['x-roles'] = route.roles;
  operation['x-staff-role'] = route.staff;
  if (operation.requestBody)
    completeBody(operation.requestBody as OpenAPIV3.RequestBodyObject, route);
  for (const [status] of statusesOf(route)) {
    const content = (operation.responses[status] as OpenAPIV3.ResponseObject).content!;
    content[route.answerType ?? JSON_TYPE].example = exampleOf(route.answer);
    for (const type of route.otherAnswerTypes ?? []) content[type] = { schema: { type: 'string' } };
  }
  for (const [status, codes] of groupBy(errorsOf(route), (code) => catalogue[code].status)) {
    const name = codes.join('-');
    sharedResponses[name] ??= errorResponse(codes);
    operation.responses[status] = {
      $ref: `#/components/responses/${name}`,
      description: meaningOf(codes),
    };
  }
}
