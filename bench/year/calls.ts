// Finds the calls that the console's pages make, by opening each page in a browser.
import assert from 'node:assert/strict';
import type { ServerResponse } from 'node:http';
import type { Browser } from 'playwright-core';
import { MS_PER_DAY } from '../../src/core/time.js';
import type { Stage } from '../../test/support/fortnight.js';
import { callsTo } from '../../test/support/stage-calls.js';
import { sized } from '../size.js';
import { type Council, roundIdOn } from './council.js';

export interface Call {
  /** Who asks what, on whichever page. */
  asked: string;
  method: string;
  url: string;
  body?: string;
  apiKey: string;
}

type Visit = [role: string, apiKey: string, paths: string[]];

const QUIET_MS = 150;

/** Without its ids and times, so that it reads the same at any age. */
function shapeOf(path: string): string {
  return decodeURIComponent(path)
    .replace(/\b[a-z]{3}_[0-9a-z]{20,}/g, ':id')
    .replace(/\d{4}-\d\d-\d\d(T[\d:.]+Z)?/g, ':time')
    .replace(/month=.*/, 'month')
    .replace(/cursor=[^&]*/, 'cursor');
}

/** Each page that a campaign gives something to show, for each role that can open it. */
async function visitsOf(stage: Stage, council: Council): Promise<Visit[]> {
  const { get } = callsTo(stage);
  const { requester, keys } = council;
  const first = async (path: string): Promise<Record<string, string>> =>
    (await get(`${path}${path.includes('?') ? '&' : '?'}limit=1`)).items[0];
  const today = await roundIdOn(stage, council, council.nextDay - 1);
  const dispute = await first(`/disputes?order=desc`);
  const settled = await roundIdOn(stage, council, council.nextDay - 3);
  const done = await get(`/plans/${(await first(`/disputes?roundId=${settled}`)).planId}`);
  const coming = await first(`/plans?roundId=${today}`);
  const campaign = `/campaigns/${council.campaignId}`;
  const tabs = (path: string, ...names: string[]): string[] => names.map((name) => path + name);
  const { items: instruments } = await get('/instruments?limit=1000');
  const compared = instruments.find(({ comparison }: { comparison: unknown }) => comparison);
  const weekAgo = new Date(stage.nowMs() - 7 * MS_PER_DAY);
  const month = `${weekAgo.getUTCFullYear()}-${weekAgo.getUTCMonth() + 1}`;
  const shared = [
    ...['/', '/rounds', '/money', '/account', `/rounds/${today}`, `/rounds/${settled}`, campaign],
    ...[
      '/money?kind=deposit',
      '/money?kind=payment',
      `/money?month=${month}`,
      '/rounds?status=open',
    ],
    ...[`/tasks/${done.taskId}`, `/plans/${done.id}`, `/disputes/${dispute.id}`],
  ];
  const findings = [
    ...tabs(campaign, '/edit', '/messages', '/languages', '/rounds'),
    ...[
      '/campaigns',
      '/disputes',
      '/results',
      '/instruments',
      '/flags',
      `/rounds/${settled}/flags`,
    ],
    ...[`/instruments/${(compared ?? instruments[0]).id}`, `/stations/${council.stationId}`],
    `/open/${(await first('/publications')).id}`,
  ];
  const office = [
    ...tabs(campaign, '/members', '/invite'),
    ...tabs(`/rounds/${settled}`, '/fairness', '/offers', '/plans', '/settlement'),
    ...['/requesters', `/requesters/${requester.id}`, '/workers', `/workers/${done.workerId}`],
    ...['/payouts', '/payouts/batches/new', '/staff', '/mail', '/schedules', '/activity'],
    ...['/activity?type=deposit.recorded', '/payouts?status=failed', '/disputes?status=open'],
    `/payouts/batches/${(await first('/payout-batches?order=desc')).id}`,
    `/transfers/${(await first('/transfers?order=desc')).id}`,
  ];
  const own = ['/', '/devices', campaign, `/offers/${coming.offerId}`, `/plans/${coming.id}`];
  return [
    ['staff', stage.operatorKey, [...shared, ...findings, ...office]],
    ['requester', requester.apiKey, [...shared, ...findings]],
    ['worker', keys[done.workerId], shared.slice(0, -1)],
    ['worker with a plan', keys[coming.workerId], own],
  ];
}

/** Each call has a name that pairs it with the same call at another age. */
export async function callsOfPages(
  browser: Browser,
  stage: Stage,
  council: Council,
): Promise<Map<string, Call>> {
  const { server } = stage.app;
  // The console takes the time from this header.
  server.server.prependListener('request', (_, response: ServerResponse) =>
    response.setHeader('date', new Date(stage.nowMs()).toUTCString()),
  );
  const origin = await server.listen({ host: '127.0.0.1', port: 0 });
  const calls = new Map<string, Call>();
  for (const [role, apiKey, paths] of await visitsOf(stage, council)) {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.clock.setSystemTime(stage.nowMs());
    const underWay = new Set<unknown>();
    let shown = '/account';
    let lastMs: number;
    page.on('request', (request) => {
      const [url, method] = [request.url(), request.method()];
      underWay.add(request);
      const asked = `${role}: ${method} ${shapeOf(url.slice(origin.length))}`;
      const name = `${asked}, on page ${paths.indexOf(shown) + 1}, ${shapeOf(shown)}`;
      if (url.includes('/v1/') && !calls.has(name))
        calls.set(name, { asked, method, url, apiKey, body: request.postData() ?? undefined });
    });
    for (const event of ['requestfinished', 'requestfailed'])
      page.on(event as 'requestfailed', (request) => {
        underWay.delete(request);
        lastMs = performance.now();
      });
    await page.goto(`${origin}/account#key=${apiKey}`);
    await page.getByText('Sign out').waitFor();
    for (shown of sized(paths, paths.slice(0, 1))) {
      await page.evaluate(
        `history.pushState(null, '', '${shown}'); dispatchEvent(new PopStateEvent('popstate'))`,
      );
      lastMs = performance.now();
      do await page.waitForTimeout(QUIET_MS / 3);
      while (
        underWay.size > 0 ||
        (await page.locator('.loading').count()) > 0 ||
        performance.now() - lastMs < QUIET_MS
      );
      assert.notEqual(await page.locator('h1').innerText(), 'No such page', shown);
    }
    await page.close();
  }
  return calls;
}
