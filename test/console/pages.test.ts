import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { openRound, readingsFor, settle, solve } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  barriersOn,
  browserTest,
  HARBOUR,
  hoursFromNow,
  openTab,
  PATIENCE,
  PHONE,
  press,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';

const MARKUP = '<img class=injected src=x onerror=alert(1)>';
const LONG_MARKUP = `${MARKUP}${'w'.repeat(100)}`;

/** A round in each state, with markup wherever a user may type. */
async function furnish(server) {
  const { operator } = server;
  const name = LONG_MARKUP;
  const requester = await server.addRequester(100_000, { name, externalId: MARKUP });
  const workers = [
    await server.addWorker({ name }),
    await server.addWorker({ name }),
    await server.addWorker({ name }),
  ];
  const [worker] = workers;

  async function roundWith(steps: number) {
    const round = await operator.post('/rounds', { name, ...windowAroundNow() });
    const task = await requester.post(`/rounds/${round.id}/tasks`, {
      ...{ title: name, description: MARKUP, sensor: MARKUP, unit: 'dB<i class=injected>' },
      ...{ budgetCents: 9000, valueCents: 3000, fixedFee: true, browserSensing: true },
      area: { ...HARBOUR, radiusMeters: 400 },
    });
    const offers: any[] = [];
    for (const [index, each] of workers.entries()) {
      const location = { lat: HARBOUR.lat + 0.005, lon: HARBOUR.lon + index / 200 };
      offers.push(
        await each.post(`/rounds/${round.id}/offers`, {
          costCentsPerHour: [500, 550, 9000][index],
          maxSeconds: 18_000,
          sensors: [MARKUP],
          location,
        }),
      );
    }
    if (steps > 0) await solve(server, round.id);
    const [plan] = await worker.list(`/plans?roundId=${round.id}`);
    if (plan)
      await worker.post(
        `/plans/${plan.id}/readings`,
        readingsFor(plan, 3600, () => ({ value: 58, ...HARBOUR })),
      );
    if (steps > 1) await settle(server, round.id);
    return {
      round: round.id,
      task: task.id,
      offer: offers[0].id,
      idleOffer: offers[2].id,
      plan: plan?.id,
    };
  }

  const [settled, sensing, open] = [await roundWith(2), await roundWith(1), await roundWith(0)];
  const dispute = await requester.post(`/plans/${sensing.plan}/disputes`, { reason: LONG_MARKUP });
  const schedule = await operator.post('/schedules', {
    name,
    cron: '0 9 1 1 *',
    timezone: 'UTC',
    openSeconds: 3600,
    sensingSeconds: 3600,
  });
  const correction = await operator.post('/adjustments', {
    fromId: 'world',
    toId: worker.id,
    amountCents: 5,
    reason: LONG_MARKUP,
    reference: MARKUP,
  });
  await worker.post('/payouts', { amountCents: 1 });
  const clerk = await server.addStaff('viewer', { name, email: 'clerk@example.org' });
  await operator.patch(`/staff/${clerk.id}`, { email: null });
  await worker.put(`/workers/${worker.id}/payee`, {
    method: 'other',
    name: MARKUP,
    account: MARKUP,
  });
  const batch = await operator.post('/payout-batches', { method: 'other' });
  const device = await worker.post('/devices', { name });
  const publication = await requester.post('/publications', {
    ...{ title: name, licence: MARKUP, credit: MARKUP, description: name },
    query: { sensor: MARKUP, since: windowAroundNow().sensingStartsAt },
  });
  const { id: campaignId } = await requester.post('/campaigns', {
    ...{ name: name.slice(0, 170), description: name, terms: name, sensor: MARKUP, open: true },
    unit: 'dB<i class=injected>',
    places: [MARKUP, name].map((name) => ({ name, area: { ...HARBOUR, radiusMeters: 400 } })),
    ...{ startsOn: hoursFromNow(24).slice(0, 10), endsOn: hoursFromNow(96).slice(0, 10) },
    ...{ timezone: 'UTC', planAt: '00:00', budgetCents: 9000, pay: { wageCentsPerHour: 900 } },
  });
  const campaign = `/campaigns/${campaignId}`;
  await worker.put(`${campaign}/members/${worker.id}`, { acceptsTerms: true });
  await operator.post(`${campaign}/start`);
  await operator.post(`${campaign}/messages`, { text: name });
  const station = await requester.post('/stations', { name, sensor: MARKUP, location: HARBOUR });
  const [instrument] = await requester.list('/instruments');
  const visits = [
    [
      operator,
      {},
      [
        ...['/campaigns', '/campaigns/new'],
        ...['', '/edit', '/members', '/invite', '/messages', '/languages', '/rounds'].map(
          (tab) => campaign + tab,
        ),
        ...['/', '/rounds/new', `/rounds/${open.round}`, `/rounds/${open.round}/edit`],
        ...['', '/fairness', '/offers', '/plans', '/flags', '/settlement'].map(
          (tab) => `/rounds/${settled.round}${tab}`,
        ),
        ...[
          `/offers/${settled.idleOffer}`,
          `/plans/${sensing.plan}`,
          `/transfers/${correction.id}`,
        ],
        ...['/payouts/batches/new', `/payouts/batches/${batch.id}`],
        ...['/workers/import', '/staff', `/staff/${clerk.id}`, '/mail'],
        ...['/requesters', `/requesters/${requester.id}`, '/workers', `/workers/${worker.id}`],
        ...['/money', '/payouts', '/disputes', `/disputes/${dispute.id}`, '/activity'],
        ...[
          '/schedules',
          '/schedules/new',
          `/schedules/${schedule.id}`,
          `/schedules/${schedule.id}/edit`,
        ],
      ],
    ],
    [
      requester,
      {},
      [
        '/',
        `/rounds/${open.round}/post`,
        `/tasks/${open.task}/edit`,
        `/tasks/${settled.task}`,
        ...['/results', `/open/${publication.id}`, '/disputes', '/money'],
        ...['/instruments', `/instruments/${instrument.id}`, `/stations/${station.id}`, '/flags'],
      ],
    ],
    [
      worker,
      PHONE,
      [
        ...[
          '/',
          '/rounds',
          `/rounds/${open.round}`,
          `/rounds/${open.round}/offer`,
          `/offers/${open.offer}/edit`,
        ],
        ...[`${campaign}/join`, `${campaign}/return`],
        ...['/devices', `/devices/${device.id}`],
        ...[`/tasks/${open.task}`, `/plans/${sensing.plan}`, '/money', '/account', '/nowhere'],
      ],
    ],
  ] as const;
  return { visits, requester, settled };
}

async function visit(page, path: string) {
  await page.evaluate((to) => {
    history.pushState(null, '', to);
    dispatchEvent(new PopStateEvent('popstate'));
    return new Promise(requestAnimationFrame);
  }, path);
  const isLoading = () =>
    page
      .locator('.loading, .chart:empty, :text-is("Checking…"), a:text-matches("^[a-z]{3}…")')
      .count();
  await expect.poll(isLoading, PATIENCE).toBe(0);
}

browserTest(
  "every page loads, fits a phone, passes axe-core, and keeps users' text as text",
  { timeout: 600_000 },
  async () => {
    const server = await startRealTimeWorld();
    const { visits } = await furnish(server);
    const routes = readFileSync(new URL('../../src/console/routes.tsx', import.meta.url), 'utf8');
    const patterns = [...routes.matchAll(/\['(\/[^']*)',/g)].map(([, pattern]) => pattern);
    const visited = visits.flatMap(([, , paths]) =>
      paths.map((path) => path.replace(/\w+_\w+/, ':id')),
    );
    expect(new Set(visited)).toEqual(new Set([...patterns, '/nowhere']));

    for (const [party, options, paths] of visits) {
      const page = await signedInTab(server, party, '/', options);
      const { width, height } = page.viewportSize()!;
      for (const path of paths) {
        await visit(page, path);
        await page.evaluate(
          `for (const part of document.querySelectorAll('details')) part.open = true`,
        );
        expect.soft(await page.locator('main .notice.bad').allInnerTexts(), path).toEqual([]);
        expect
          .soft((await page.locator('h1').innerText()) === 'No such page', path)
          .toBe(path === '/nowhere');
        expect.soft(await page.locator('.injected').count(), path).toBe(0);
        expect.soft(await barriersOn(page), path).toEqual([]);
        await page.setViewportSize(PHONE.viewport);
        expect
          .soft(await page.evaluate('document.documentElement.scrollWidth'), path)
          .toBe(PHONE.viewport.width);
        await page.setViewportSize({ width, height });
      }
    }
  },
);

browserTest("users' text stays text in the maps' labels and pop-ups", async () => {
  const server = await startRealTimeWorld();
  const { settled } = await furnish(server);
  const page = await signedInTab(server, server.operator, `/rounds/${settled.round}`);
  const shapes = page.locator('path.leaflet-interactive');
  async function expectPopup(index: number, text: string) {
    await shapes.nth(index).click();
    await sees(page.locator('.leaflet-popup').last(), text);
    expect(await page.locator('.injected').count()).toBe(0);
    await page.keyboard.press('Escape');
  }
  await sees(page.locator('.map-label'), MARKUP);
  await expectPopup(0, MARKUP);
  await expectPopup(3, MARKUP);
  await visit(page, `/tasks/${settled.task}`);
  await expectPopup(0, '58 dB<i class=injected>');

  // Were markup to slip through, the policy would stop it.
  await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), MARKUP);
  await expect.poll(() => page.faults, PATIENCE).toEqual(['script-src-attr blocked inline']);
  page.faults.length = 0;
});

browserTest(
  "a map has coasts and a scale without tiles, opens at the campaign, and takes the operator's tiles",
  async () => {
    const asked: string[] = [];
    const tiles = createServer((request, response) => {
      asked.push(request.url!);
      response
        .writeHead(200, { 'content-type': 'image/svg+xml' })
        .end('<svg xmlns="http://www.w3.org/2000/svg"/>');
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void tiles.close());
    await once(tiles, 'listening');
    const origin = `http://127.0.0.1:${(tiles.address() as any).port}`;

    async function openMap(settings, options) {
      const server = await startRealTimeWorld(settings);
      const { round } = await openRound(server, {
        task: { area: { ...HARBOUR, radiusMeters: 400 } },
      });
      const page = await signedInTab(server, server.operator, `/rounds/${round.id}`, options);
      await page.locator('path.leaflet-interactive').waitFor();
      await sees(page.locator('.leaflet-control-scale'), /^\d+ m$/);
      return { server, page };
    }
    const bare = await openMap({}, {});
    const empty = await bare.server.operator.post('/rounds', {
      name: 'Next',
      ...windowAroundNow(),
    });
    const form = await signedInTab(
      bare.server,
      await bare.server.addRequester(),
      `/rounds/${empty.id}/post`,
    );
    await sees(form.locator('.leaflet-control-scale'), /^\d+ m$/);
    await press(form, "Mark the map's middle");
    expect(Number(await form.getByLabel('Latitude').inputValue())).toBeCloseTo(HARBOUR.lat, 2);
    await form.locator('path.countries[d*="L"]').waitFor({ state: 'attached' });
    expect(await form.locator('.leaflet-tile').count()).toBe(0);

    const { page } = await openMap(
      { FAIRSENSE_TILE_URL: `${origin}/{z}/{x}/{y}.svg`, FAIRSENSE_TILE_CREDIT: MARKUP },
      { alsoAllowed: origin },
    );
    await page.locator('.leaflet-tile-loaded').first().waitFor();
    expect(asked[0]).toMatch(/^\/\d+\/\d+\/\d+\.svg$/);
    await sees(page.locator('.credit'), MARKUP);
  },
);

browserTest('a page shows that it is loading, that it failed, and that it is empty', async () => {
  const server = await startRealTimeWorld();
  const page = await openTab(server);
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/v1/payouts?*', (route) => released.then(() => route.abort()));
  await page.goto(`/payouts#key=${server.operator.apiKey}`);
  await sees(page.getByRole('main').locator('.card'), 'Loading…');
  expect(page.url()).toBe(`${server.url}/payouts`);
  release();
  await sees(page.getByRole('alert'), 'The service cannot be reached');
  await press(page, 'Try again');
  await page.unrouteAll({ behavior: 'wait' });
  await sees(page, 'No payout has been asked for.');
  await page.goto('/rounds/rnd_missing');
  await sees(page, 'This does not exist');
});
