import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { query } from '../../src/db/query.js';
import { settle } from '../support/rounds.js';
import type { World } from '../support/world.js';

export const FOLDER = 'test/stored/formats';

const EARLY_KEY = 'fsk_a-key-from-before-staff-roles';

const SQUARE = '{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,1],[0,0]]]}';

/** The first format's dumps hold no stored operator and no polygon. This adds both, as it stored them. */
export function additionsTo(format: string) {
  if (format !== '0005') return '';
  return `;
    UPDATE tasks SET area = '${SQUARE}' WHERE seq = 3;
    INSERT INTO participants (id, role, name, "createdAtMs") VALUES ('opr_early', 'operator', 'Operator', 0);
    INSERT INTO keys (id, "participantId", hash, "lastFour", "createdAtMs")
    VALUES ('key_early', 'opr_early', '${hash('sha256', EARLY_KEY, 'base64url')}', 'oles', 0);`;
}

/** A world on a stored database gives the answers that were recorded, and its round goes on. */
export async function expectWhole(world: World, format: string) {
  const lines = readFileSync(`${FOLDER}/${format}.jsonl`, 'utf8').trimEnd().split('\n');
  const [ids, ...reads] = lines.map((line) => JSON.parse(line));
  for (const { path, apiKey, answer } of reads)
    expect(await world.party(apiKey).get(path), path).toMatchObject(answer);

  const { count } = await world.operator.get(`/tasks/${ids.tasks}/results`);
  const acrossRounds =
    '/results?sensor=noise&since=2030-01-01T00:00:00Z&until=2031-01-01T00:00:00Z';
  expect(await world.operator.list(acrossRounds)).toMatchObject([{ count }]);
  if (format === '0005') {
    const operator = world.party(EARLY_KEY);
    expect(await operator.get('/me')).toMatchObject({ role: 'operator', staffRole: 'admin' });
    await operator.post('/deposits', {
      requesterId: ids.requesters,
      amountCents: 5,
      reference: 'early',
    });
    const actors = (await operator.list('/transfers')).flatMap(({ actor }) => actor?.id ?? []);
    expect(actors).toEqual(['opr_early']);

    const polygonTask = query.selectFrom('tasks').select('positionCount').where('seq', '=', 3);
    expect(await world.db.get(polygonTask)).toEqual({ positionCount: 5 });

    // Its readings have no summaries, so the upgrade leaves a job to make them.
    await world.advance(0);
    const summaries = query.selectFrom('summaries').select('readingCount').where('byCell', '=', 0);
    expect(await world.db.all(summaries)).toEqual([{ readingCount: count }]);
  }

  await world.operator.post(`/disputes/${ids.disputes}/resolve`, { upheld: false });
  await settle(world, ids.rounds);
  expect((await world.operator.get(`/plans/${ids.plans}`)).paidCents).toBeGreaterThan(0);
  await world.expectCleanAudit();
}
