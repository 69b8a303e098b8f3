// The console has words of its own for all that the API can say. Each failure names the file to add to.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changesFrom } from '../../src/console/lib/changes.js';
import { setDeployment } from '../../src/console/lib/deployment.js';
import { money, time } from '../../src/console/lib/format.js';
import * as codes from '../../src/console/lib/words.js';
import { FIELD_NAMES } from '../../src/console/wording/fields.js';
import { PROBLEMS } from '../../src/console/wording/problems.js';

const { fieldMessage, loadReasons, problemText } = codes;
const { paths, components } = JSON.parse(
  readFileSync(new URL('../../openapi/openapi.json', import.meta.url), 'utf8'),
);
const { schemas } = components;
setDeployment({ currency: 'USD', currencyDigits: 2 } as any);
await loadReasons();

/** No page sends to these. */
const FOR_PROGRAMS_ALONE = /^\/v1\/(simulations|webhooks|ingest)/;
/** A page shows these as one thing, whatever they are made of. */
const WHOLE_FIELDS = ['area', 'query', 'opensOn', 'fields', 'translations'];

const resolved = (schema) => (schema?.$ref ? schemas[schema.$ref.split('/').pop()] : schema);
const variantsOf = (schema) => [schema.anyOf, schema.oneOf, schema.allOf, schema.items].flat();

function fieldsOf(reference): string[] {
  const schema = resolved(reference);
  if (!schema) return [];
  const own = Object.entries(schema.properties ?? {}).flatMap(([name, inner]) => [
    name,
    ...(WHOLE_FIELDS.includes(name) ? [] : fieldsOf(inner)),
  ]);
  return [...own, ...variantsOf(schema).flatMap(fieldsOf)];
}

function valuesOf(reference): string[] {
  const schema = resolved(reference);
  if (!schema) return [];
  return schema['x-extensible-enum'] ?? schema.enum ?? variantsOf(schema).flatMap(valuesOf);
}

function expectWords(needed: string[], table: object, advice: (name: string) => string) {
  expect(needed.length).toBeGreaterThan(0);
  const missing = [...new Set(needed)].filter((name) => !Object.hasOwn(table, name));
  expect(missing.map(advice)).toEqual([]);
}

test('each problem code has a wording', () => {
  expectWords(
    valuesOf(schemas.Problem.properties.code),
    PROBLEMS,
    (code) =>
      `Add to PROBLEMS in src/console/wording/problems.ts: ${code}: 'What happened, and what to do.'`,
  );
});

test('each field of a request has a name', () => {
  const bodies = Object.entries<any>(paths)
    .filter(([path]) => !FOR_PROGRAMS_ALONE.test(path))
    .flatMap(([, methods]) => Object.values<any>(methods))
    .map((operation) => operation.requestBody?.content['application/json']?.schema);
  expectWords(
    bodies.flatMap(fieldsOf),
    FIELD_NAMES,
    (field) =>
      `Add to FIELD_NAMES in src/console/wording/fields.ts: ${field}: 'the …, as people call it'`,
  );
});

test.for([
  ['MECHANISMS', schemas.Round.properties.settings.properties.mechanism],
  ['IDLE_REASONS', schemas.Offer.properties.idleReason],
  ['UNSTAFFED_REASONS', schemas.Task.properties.unstaffedReason],
  ['PLAN_LIMITS', schemas.Plan.properties.limitedBy],
  ['TRANSFER_KINDS', schemas.Transfer.properties.kind],
  ['REJECTIONS', schemas.UploadResult.properties.problems.items.properties.code],
])('%s explains each of its codes', ([table, schema]) => {
  expectWords(
    valuesOf(schema),
    codes[table],
    (code) => `Add to ${table} in src/console/wording/codes.ts: ${code}: 'A sentence.'`,
  );
});

const INSTANT = '2030-05-21T04:00:00.000Z';

test('a problem is worded from its reason and values, and else keeps the advice of the service', () => {
  const worded = (problem: object) =>
    problemText({ code: 'wrong_state', detail: 'Mark the batch first.', ...problem } as any);
  expect(worded({ reason: 'balance_left', values: { balanceCents: 1250 } })).toBe(
    `There is a balance of ${money(1250)}. Have it paid out first.`,
  );
  expect(worded({ reason: 'before_sensing', values: { startsAt: INSTANT } })).toContain(
    time(INSTANT),
  );
  expect(worded({})).toBe('This cannot be done now. Mark the batch first.');
});

test("a field's bounds are in what was typed, and a field that the page lacks is named", () => {
  const fault = (reason: string, bound: number) => ({
    pointer: '/settings/xi',
    detail: 'is out',
    reason,
    values: { bound },
  });
  expect(fieldMessage('budgetCents', fault('at_least', 1))).toBe(`Must be at least ${money(1)}.`);
  expect(fieldMessage('maxSeconds', fault('at_most', 7200))).toBe('Must be at most 2 h.');
  expect(fieldMessage('title', fault('too_long', 200))).toContain('200 characters');
  const problem = {
    code: 'invalid_request',
    detail: 'settings/xi: is out.',
    errors: [fault('at_least', 0)],
  };
  expect(problemText(problem as any)).toBe(
    'This cannot be sent as it is. The fairness threshold: Must be at least 0.',
  );
});

test('an edit holds what differs: settings one by one, and a place whole', () => {
  const before = { name: 'a', note: null, at: { lat: 1, lon: 2 }, settings: { xi: 1, delta: 0.5 } };
  expect(changesFrom([before], { ...before, note: undefined, at: { lon: 2, lat: 1 } })).toEqual({});
  expect(
    changesFrom([before], { at: { lat: 1, lon: 3 }, settings: { xi: 1, delta: undefined } }),
  ).toEqual({ at: { lat: 1, lon: 3 }, settings: { delta: null } });
  expect(changesFrom([before, { ...before, name: 'b' }], before)).toEqual({ name: 'a' });
});
