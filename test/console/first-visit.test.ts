// Counts the bytes that a worker's phone is sent, from her sign-in link until her home page is drawn.
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { createServer, request as send } from 'node:http';
import type { Socket } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { TRANSLATED } from '../../src/languages/catalogues.js';
import { wordsIn } from '../../src/languages/words.js';
import { linkIn, PUBLIC_URL, startMailWorld } from '../support/mailbox.js';
import { draftStreet } from '../support/members.js';
import { openRound } from '../support/rounds.js';
import { startWorld, type World } from '../support/world.js';
import { browserTest, openTab, PATIENCE, PHONE, press, sees } from './browser.js';

const MOST_BYTES = 70_000;

/** The reasons and the second file of messages are the rest of her language. */
function isForLater(url: string, earlier: string[]) {
  const isRest = url.includes('catalogue-') && earlier.some((path) => path.includes('catalogue-'));
  return isRest || /^\/(service-worker|assets\/reasons-)/.test(url);
}

/** Passes on all but what the phone fetches for later, and counts the bytes until the first of that. */
async function startMeter(service: { url: string }, encodings: string, later = isForLater) {
  const sockets: Socket[] = [];
  const bytesSoFar = () => sockets.reduce((sum, { bytesWritten }) => sum + bytesWritten, 0);
  const meter = { url: '', sentBytes: 0, paths: [] as string[], bytesSoFar };
  const server = createServer((request, response) => {
    const { url, method, headers } = request;
    if (later(url!, meter.paths)) {
      meter.sentBytes ||= meter.bytesSoFar();
      return;
    }
    meter.paths.push(url!);
    const options = { method, headers: { ...headers, 'accept-encoding': encodings } };
    const onward = send(service.url + url, options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  }).listen(0, '127.0.0.1');
  server.on('connection', (socket) => sockets.push(socket));
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  meter.url = `http://127.0.0.1:${(server.address() as any).port}`;
  return meter;
}

/** A language's first messages are the smaller of its two files. */
function firstBytesOf(language: string) {
  const folder = new URL('../../dist/console/assets/', import.meta.url);
  const names = readdirSync(folder).filter((name) => name.startsWith(`catalogue-${language}-`));
  const packed = names.filter((name) => name.endsWith('.gz'));
  return Math.min(...packed.map((name) => statSync(new URL(name, folder)).size));
}

/** Gzip in the heaviest language bounds the others, which are measured only on request. */
function visits() {
  if (process.env.FAIRSENSE_EVERY_VISIT)
    return ['en', ...TRANSLATED].flatMap((tag) => [
      [tag, 'gzip'],
      [tag, 'gzip, br'],
    ]);
  const [heaviest] = TRANSLATED.toSorted((one, other) => firstBytesOf(other) - firstBytesOf(one));
  return [[heaviest, 'gzip']];
}

const WORKERS = {
  async 'a member with a plan'(world: World) {
    const { joined, start } = await draftStreet(world);
    const worker = await joined('laila');
    await start();
    await world.advance(18 * 3_600_000);
    return { worker, lastRow: 'Mill Lane' };
  },
  async 'a worker with an offer'(world: World) {
    const [worker] = (await openRound(world)).workers;
    return { worker, lastRow: 'Morning' };
  },
};

browserTest.for(Object.keys(WORKERS))('the first visit of %s takes at most 70 kB', async (who) => {
  const world = await startWorld();
  const { worker, lastRow } = await WORKERS[who](world);
  for (const [language, encodings] of visits()) {
    const { t } = wordsIn(language);
    const { url } = await world.operator.post(`/workers/${worker.id}/sign-in-links`);
    const meter = await startMeter(world, encodings);
    const page = await openTab(meter, { ...PHONE, locale: language });
    // A hidden page does not read again every few seconds, so a slow machine counts the same.
    await page.addInitScript(`Object.defineProperty(document, 'hidden', { value: true })`);
    await page.goto(`/sign-in${new URL(url, meter.url).hash}`);
    await press(page, t('Sign in'));
    await sees(page, t('Plans to carry out'));
    await sees(page.locator('tbody'), lastRow);
    await expect.poll(() => meter.sentBytes, PATIENCE).toBeGreaterThan(0);
    expect(await page.locator('.loading').count()).toBe(0);
    if (process.env.FAIRSENSE_EVERY_VISIT) console.log(who, language, encodings, meter.sentBytes);
    expect.soft(meter.sentBytes, `${language} ${encodings}`).toBeLessThanOrEqual(MOST_BYTES);
    await page.close();
  }
});

browserTest('the form for joining fetches its map only when she opens it', async () => {
  const { world, mailbox } = await startMailWorld();
  const { invited } = await draftStreet(world);
  for (const [index, [language, encodings]] of visits().entries()) {
    const { t } = wordsIn(language);
    const email = `resident${index}@example.org`;
    await invited('Resident', { email, language });
    await world.advance(0);
    const meter = await startMeter(world, encodings, (url) => url.startsWith('/service-worker'));
    const page = await openTab(meter, { ...PHONE, locale: language });
    await page.addInitScript(`Object.defineProperty(document, 'hidden', { value: true })`);
    await page.goto(linkIn(mailbox.to(email).at(-1)!).replace(PUBLIC_URL, ''));
    const opener = page.locator('summary', { hasText: t('Map of the places') });
    await opener.waitFor();
    await page.waitForLoadState('networkidle');
    if (process.env.FAIRSENSE_EVERY_VISIT)
      console.log('the form for joining', language, encodings, meter.bytesSoFar());
    expect(meter.paths.filter((path) => path.includes('map-'))).toEqual([]);
    await opener.click();
    await sees(page.locator('.leaflet-container'), 'Mill Lane');
    await page.close();
  }
});
