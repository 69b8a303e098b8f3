import { expect } from 'vitest';
import { expectProblem, type Party } from './party.js';
import { allRows } from './tables.js';
import type { World } from './world.js';

type Request = [
  party: Party,
  method: 'get' | 'post' | 'patch' | 'delete',
  path: string,
  body?: object,
];

async function stateOf(world: World) {
  // The job runner keeps these by itself.
  const { jobs, eventCursors, clockLooks, ...tables } = await allRows(world.databaseUrl);
  return tables;
}

/** Expects a problem whose detail matches, and a database that is as it was. */
export async function expectRefusal(
  world: World,
  [party, ...request]: Request,
  status: number,
  code: string,
  detail = /./,
) {
  // What earlier calls left for jobs to do would otherwise look like the refusal's own change.
  await world.advance(0);
  const before = await stateOf(world);
  expect((await expectProblem(party.send(...request), status, code)).detail).toMatch(detail);
  expect(await stateOf(world)).toEqual(before);
}
