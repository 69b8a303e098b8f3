// Requests generated from the OpenAPI document, valid and not. FAIRSENSE_REQUESTS=500 makes the long run.
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import type { Response } from 'supertest';
import { expect, test } from 'vitest';
import { groupBy } from '../../src/core/collections.js';
import { valueFor } from '../support/arbitrary.js';
import { startFurnished } from '../support/furnished.js';
import { document, operations } from '../support/openapi.js';

const REQUESTS_PER_ROUTE = Number(process.env.FAIRSENSE_REQUESTS ?? 25);
const METHOD_ORDER = ['get', 'put', 'patch', 'post', 'delete'];

const ajv = new Ajv2020({ strict: false });
addFormats.default(ajv);
ajv.addSchema(document, 'document');

function faultsOf(operation: any, { status, type, body, text }: Response) {
  const listed = operation.responses[status];
  if (!listed || status >= 500) return `${status} is not an answer of this route: ${text}`;
  const escaped = (name: string) => encodeURIComponent(name.replaceAll('/', '~1'));
  const place =
    listed.$ref ?? `#/paths/${escaped(operation.path)}/${operation.method}/responses/${status}`;
  const fits = ajv.getSchema(`document${place}/content/${escaped(type)}/schema`);
  if (!fits) return `${type} is not a type of this answer`;
  return fits(/[/+]json$/.test(type) && type !== 'application/geo+json' ? body : String(text))
    ? undefined
    : ajv.errorsText(fits.errors);
}

function requestsFor(operation: any, ids: string[], usual: { path: string; body?: object }) {
  const parameters = (operation.parameters ?? []).filter((entry: any) => entry.in === 'query');
  const pairs = parameters.map(({ name, schema }: any) =>
    fc.tuple(fc.constant(name), valueFor(schema, ids)),
  );
  const bodySchema = operation.requestBody?.content['application/json'].schema;
  const otherPath = fc
    .constantFrom(...ids, 'none', '%00', '%E0', 'a'.repeat(300))
    .map((id) => operation.path.replace('/v1', '').replace('{id}', id) as string);
  return fc.record({
    path: fc.oneof(
      { weight: 9, arbitrary: fc.constant(usual.path) },
      { weight: 1, arbitrary: otherPath },
    ),
    query: pairs.length > 0 ? fc.array<any>(fc.oneof(...pairs), { maxLength: 2 }) : fc.constant([]),
    body: bodySchema ? valueFor(bodySchema, ids, usual.body) : fc.constant(undefined),
    role: fc.constantFrom<string>(...(operation.roles.length > 0 ? operation.roles : ['worker'])),
  });
}

const byTag = groupBy(
  operations.filter(({ path }) => path.startsWith('/v1')),
  ({ tags }) => tags[0] as string,
);

test.each([...byTag])(
  '%s: no request gives a 500, and each answer fits its schema',
  async (_tag, tagged) => {
    let furnished: Awaited<ReturnType<typeof startFurnished>> | undefined;
    let successCount = 0;
    const ordered = tagged.toSorted(
      (a, b) => METHOD_ORDER.indexOf(a.method) - METHOD_ORDER.indexOf(b.method),
    );
    for (const operation of ordered) {
      const { world, ids, requester, worker, requestFor } = (furnished ??= await startFurnished());
      const parties: any = { operator: world.operator, requester, worker };
      const requests = requestsFor(operation, Object.values(ids), requestFor(operation));
      for (const { path, query, body, role } of fc.sample(requests, {
        seed: 1,
        numRuns: REQUESTS_PER_ROUTE,
      })) {
        const search = new URLSearchParams(
          query.map(([name, value]) => [
            name,
            typeof value === 'string' ? value : JSON.stringify(value),
          ]),
        );
        const answer = await parties[role]
          .send(operation.method, `${path}?${search}`, JSON.stringify(body))
          .type('json')
          .buffer();
        if (answer.status < 300) successCount++;
        const sent = `${operation.method} ${path}?${search} ${JSON.stringify(body)}`.slice(0, 600);
        expect.soft(faultsOf(operation, answer), sent).toBeUndefined();
      }
      // Reads come first, and share a world. A write may use up what the next one needs.
      if (operation.method === 'get' && operation !== ordered.at(-1)) continue;
      await world.advance(0);
      await world.expectCleanAudit();
      furnished = undefined;
    }
    expect(successCount).toBeGreaterThan(0);
  },
  60_000 + 6000 * REQUESTS_PER_ROUTE,
);
