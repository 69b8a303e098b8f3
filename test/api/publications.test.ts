import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { expectProblem } from '../support/party.js';
import { inTurn, startCampaign } from '../support/publishing.js';
import { settle, solvedRound } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const HARBOUR = { lat: 57.145, lon: -2.085 };
const HOME = { lat: 57.2, lon: -2.2 };
const DATE_LINE = { lat: -16.8, lon: 180 };
const DRAFT = { title: '=Noise <b>', licence: 'CC BY 4.0', credit: 'Noise office' };
const QUERY = { sensor: 'noise', since: '2030-01-01T00:00:00Z', by: 'cell' };

const lacksGdal = spawnSync('ogrinfo', ['--version']).error !== undefined;
if (lacksGdal) console.warn('Skipped, since GDAL is not installed: opening a publication with it.');

/** All three sense by day in the harbour and on the date line. One also does by night, and at home. */
async function sensedRound(world, task = {}) {
  const solved = await solvedRound(world, {
    round: { timezone: 'Europe/London' },
    task: { unit: 'dB(A)', ...task },
    offers: [500, 500, 500],
  });
  for (const [index, worker] of solved.workers.entries()) {
    await worker.post(`/plans/${solved.plans[index].id}/readings`, [
      { time: '2030-05-21T09:00:00Z', value: 60, ...HARBOUR },
      { time: '2030-05-21T10:00:00Z', value: 40, ...DATE_LINE },
      ...(index > 0
        ? []
        : [
            { time: '2030-05-21T04:30:00Z', value: 60, ...HARBOUR },
            { time: '2030-05-21T11:00:00Z', value: 30, ...HOME },
          ]),
    ]);
  }
  return solved;
}

test('a publication shows settled rounds, withholds what few people measured, and follows changes', async () => {
  const world = await startWorld({ FAIRSENSE_PUBLIC_URL: 'https://sense.example.org' });
  const { requester, round, plans, workers } = await sensedRound(world);
  const other = await sensedRound(world);
  await settle(world, other.round.id);
  const { id, url } = await requester.post('/publications', { ...DRAFT, query: QUERY });
  expect(url).toBe(`https://sense.example.org/open/${id}`);
  const read = () => world.visitor.get(`/open/${id}`);
  expect(await read()).toMatchObject({ ...DRAFT, items: [], withheldCount: 0 });

  await settle(world, round.id);
  await world.advance(24 * HOUR_MS);
  const open = await read();
  expect(open).toMatchObject({ withheldCount: 1, timezone: 'Europe/London', dayParts: '7,19,23' });
  expect(open.items).toMatchObject([
    { count: 3, contributorCount: 3, lday: 60, lnight: null, lden: null },
    { count: 3, contributorCount: 3, lday: 40 },
  ]);
  for (const format of ['json', 'csv', 'geojson']) {
    const { headers, text, body } = await world.visitor
      .send('get', `/open/${id}?format=${format}`)
      .expect(200);
    expect(headers['access-control-allow-origin']).toBe('*');
    expect(text ?? JSON.stringify(body)).not.toMatch(/wrk_|pln_|req_|anon_|57\.145\b|-2\.2\b/);
    await world.visitor
      .send('get', `/open/${id}?format=${format}`)
      .set('If-None-Match', headers.etag)
      .expect(304);
  }
  for (const parameter of [
    'minContributors=1',
    'resolution=10',
    'bbox=-3,57,-2,58',
    'period=hour',
    'limit=1',
    'cursor=MQ',
  ])
    await expectProblem(
      world.visitor.send('get', `/open/${id}?${parameter}`),
      400,
      'invalid_request',
    );

  await requester.post(`/plans/${plans[1].id}/exclusion`, { reason: 'Indoors.' });
  const isOutOfDate = async () => {
    await world.advance(0);
    return (await requester.get(`/publications/${id}`)).outOfDate;
  };
  expect(await isOutOfDate()).toBe(true);
  expect(await requester.list('/events?type=publication.outdated')).toHaveLength(1);
  await world.advance(48 * HOUR_MS);
  expect(await read()).toEqual(open);
  await expectProblem(
    other.requester.send('post', `/publications/${id}/editions`),
    404,
    'not_found',
  );
  expect(await requester.post(`/publications/${id}/editions`)).toMatchObject({ outOfDate: false });
  expect(await read()).toMatchObject({ items: [], withheldCount: 3 });
  await requester.delete(`/plans/${plans[1].id}/exclusion`);
  expect(await isOutOfDate()).toBe(true);
  await requester.post(`/publications/${id}/editions`);
  expect(await read()).toMatchObject({
    items: open.items,
    editions: ['republished', 'republished', 'added', 'published'].map((reason) => ({ reason })),
  });

  await expectProblem(workers[0].send('get', '/publications'), 403, 'forbidden');
  expect(await other.requester.list('/publications')).toEqual([]);
  await expectProblem(other.requester.send('delete', `/publications/${id}`), 404, 'not_found');
  await requester.delete(`/publications/${id}`);
  await expectProblem(world.visitor.send('get', `/open/${id}`), 404, 'not_found');
});

test('a publication needs three contributors and a task, and its titles stay text', async () => {
  const world = await startWorld();
  const { requester, round } = await sensedRound(world, { title: '=1+1' });
  await settle(world, round.id);
  const refuses = (change, status, code) =>
    expectProblem(
      requester.send('post', '/publications', { ...DRAFT, query: QUERY, ...change }),
      status,
      code,
    );
  await refuses({ minContributors: 2 }, 400, 'invalid_request');
  await refuses({ query: { ...QUERY, sensor: 'nosie' } }, 422, 'unusable_request');

  const { id } = await requester.post('/publications', {
    ...DRAFT,
    query: { ...QUERY, by: 'series', period: 'day', bbox: '-2.1,57.1,-2,57.18' },
  });
  const { text } = await world.visitor.send('get', `/open/${id}?format=csv`);
  expect(parse(text, { bom: true, columns: true })).toMatchObject([
    {
      title: "'=1+1",
      startsAt: '2030-05-21T00:00:00.000+01:00',
      count: '3',
      lnight: '',
      missingParts: 'levening lnight',
    },
  ]);
});

test('one address may read a publication only so often', async () => {
  const world = await startWorld({ FAIRSENSE_RATE_LIMIT: '6000' });
  const { requester } = await sensedRound(world);
  const { id } = await requester.post('/publications', { ...DRAFT, query: QUERY });
  const read = async () => (await fetch(`${world.url}/v1/open/${id}`)).status;
  const statuses = await Promise.all(Array.from({ length: 301 }, read));
  expect(statuses.filter((status) => status !== 200)).toEqual([429]);
  await requester.get('/me');
});

test.skipIf(lacksGdal)('GDAL opens the GeoJSON link', async () => {
  const world = await startWorld();
  const { requester, round } = await sensedRound(world);
  await settle(world, round.id);
  const { id } = await requester.post('/publications', {
    ...DRAFT,
    query: { ...QUERY, period: 'day' },
  });
  const link = `${world.url}/v1/open/${id}?format=geojson`;
  const env = { ...process.env, no_proxy: '127.0.0.1' };
  const { stdout } = await promisify(execFile)('ogrinfo', ['-ro', '-al', link], { env });
  expect(stdout).toContain('Feature Count: 2');
  for (const line of [
    /cell \(String\) = 89[\da-f]{13}/,
    /startsAt \(DateTime\) = 2030\/05\/20 23:00:00/,
    /contributorCount \(Integer\) = 3/,
    /lday \((Integer|Real)\) = 60\n/,
    / POLYGON \(\(-2\.08\d* 57\.14/,
    /MULTIPOLYGON \(\(\(180(\.0)? -16\.\d+,.*\)\),\(\(-180 -16\./,
  ])
    expect(stdout).toMatch(line);
});

test('an edition says how it came about, and its proof is the same file', async () => {
  const world = await startWorld();
  const area = { ...HARBOUR, radiusMeters: 500 };
  const { requester, workers, query, play } = await startCampaign(world, 4, {
    unit: 'dB(A)',
    area,
  });
  const planIds = await play(0, inTurn(workers, 9, 60, { count: 5 }));
  await requester.post(`/plans/${planIds.get(workers[3])}/exclusion`, { reason: 'Indoors.' });
  for (const { id } of await requester.list('/instruments'))
    await requester.send('put', `/instruments/${id}/correction`, { offset: -2 }).expect(200);

  const body = { ...DRAFT, description: 'Our words', opensOn: { level: 'lday' }, query };
  const proof = await requester.post('/publications/preview?format=geojson', body);
  expect(await requester.list('/publications')).toEqual([]);
  const { id } = await requester.post('/publications', body);
  const edition = await world.visitor.get(`/open/${id}?format=geojson`);
  expect(edition).toEqual({ ...proof, id });
  expect(edition).toMatchObject({ description: 'Our words', opensOn: { level: 'lday' } });
  expect(Object.values(edition.placeNames)).toEqual(['Harbour noise']);
  expect(edition.method).toEqual({
    ...{ firstDay: '2030-04-01', lastDay: '2030-04-01', contributorCount: 3, instrumentCount: 3 },
    ...{
      leftOutPercent: 25,
      correctedCounts: { manual: 3 },
      typicalOffset: 2,
      againstStation: null,
    },
  });

  const strict = await requester.post('/publications', { ...body, minContributors: 4 });
  expect((await world.visitor.get(`/open/${strict.id}`)).method).toBeNull();
});
