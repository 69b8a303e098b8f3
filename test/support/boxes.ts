// Fixed boxes push through a campaign at 5 cents an hour, for a test and for the benchmark. Each
// sends its readings hourly, and loses a few. The first stops late one evening, and stays off.
import { DateTime } from 'luxon';
import { sumOf } from '../../src/core/collections.js';
import { Random } from '../../src/core/random.js';
import type { Stage } from './fortnight.js';
import { callsTo } from './stage-calls.js';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const INTERVAL_MS = 10 * MINUTE_MS;
const SLOTS_PER_HOUR = HOUR_MS / INTERVAL_MS;
const WAGE_CENTS_PER_HOUR = 5;
const LOST_SHARE = 0.01;
const SQUARE = { lat: 50.8467, lon: 4.3525 };
// The clocks go back on the 27th, so that day has 25 hours.
const LAST_DAY = DateTime.fromISO('2030-10-28', { zone: 'Europe/Brussels' });

export interface BoxScript {
  seed: number;
  boxCount: number;
  dayCount: number;
}

export async function playBoxes(stage: Stage, { seed, boxCount, dayCount }: BoxScript) {
  const { get, post, put, draftCampaign } = callsTo(stage);
  const random = new Random(seed);
  const firstDay = LAST_DAY.minus({ days: dayCount - 1 });
  const [startMs, endMs] = [firstDay.toMillis(), LAST_DAY.plus({ days: 1 }).toMillis()];
  // So that its silence runs from one day's plan into the next.
  const stopsAtMs = LAST_DAY.minus({ minutes: 90 }).toMillis();
  await stage.advance(startMs - 6 * HOUR_MS - stage.nowMs());

  const path = await draftCampaign({
    sensedBy: 'devices',
    sensor: 'pm25',
    intervalSeconds: INTERVAL_MS / 1000,
    places: [{ name: 'Balconies', area: { ...SQUARE, radiusMeters: 2000 }, atOnce: boxCount }],
    startsOn: firstDay.toISODate(),
    endsOn: LAST_DAY.toISODate(),
    budgetCents: (boxCount * WAGE_CENTS_PER_HOUR * (endMs - startMs)) / HOUR_MS,
    pay: { wageCentsPerHour: WAGE_CENTS_PER_HOUR },
  });
  const boxes: any[] = [];
  for (let index = 0; index < boxCount; index++) {
    const { id: workerId, apiKey } = await post('/workers', { name: `Owner ${index}` });
    const location = { ...SQUARE, lat: SQUARE.lat + index / 10_000 };
    const { id, token } = await post('/devices', { name: `Box ${index}`, location }, apiKey);
    await put(`${path}/members/${workerId}`, { deviceId: id }, apiKey);
    boxes.push({ id, token, workerId, apiKey, slotsOn: new Map<string, number>() });
  }
  await post(`${path}/start`);
  await stage.advance(0);
  await stage.advance(6 * HOUR_MS);

  let noticedAtMs: number | undefined;
  let falseAlarmCount = 0;
  async function lookAtMorningPage() {
    const { attention } = await get(`${path}/status`);
    for (const { id } of attention.find(({ kind }: { kind: string }) => kind === 'silent_devices')
      ?.subjects ?? []) {
      if (id === boxes[0].id && stage.nowMs() > stopsAtMs) noticedAtMs ??= stage.nowMs();
      else falseAlarmCount++;
    }
  }

  for (let hourMs = startMs; hourMs < endMs; hourMs += HOUR_MS) {
    const isWatched = hourMs >= stopsAtMs && noticedAtMs === undefined;
    for (const stepMs of isWatched ? Array(SLOTS_PER_HOUR).fill(INTERVAL_MS) : [HOUR_MS]) {
      await stage.advance(stepMs);
      await lookAtMorningPage();
    }
    const date = DateTime.fromMillis(hourMs, { zone: LAST_DAY.zone }).toISODate()!;
    const pushes = boxes.map(async ({ token, slotsOn }, index) => {
      const readings = Array.from(
        { length: SLOTS_PER_HOUR },
        (_, slot) => hourMs + slot * INTERVAL_MS,
      )
        .filter((timeMs) => random.next() >= LOST_SHARE && (index > 0 || timeMs < stopsAtMs))
        .map((timeMs) => ({ time: new Date(timeMs).toISOString(), pm25: 8 + 6 * random.next() }));
      slotsOn.set(date, (slotsOn.get(date) ?? 0) + readings.length);
      if (readings.length > 0) await post('/ingest', readings, token);
    });
    await Promise.all(pushes);
  }
  for (let day = 0; day < 2; day++) await stage.advance(24 * HOUR_MS);

  const centsOf = (slots: number) => (slots * WAGE_CENTS_PER_HOUR) / SLOTS_PER_HOUR;
  const pays = [];
  for (const { workerId, apiKey, slotsOn } of boxes) {
    const slots = [...slotsOn.values()];
    pays.push({
      sentSeconds: (sumOf(slots, Number) * INTERVAL_MS) / 1000,
      /** A day's pay is rounded down to a whole cent. */
      dueCents: sumOf(slots, (count) => Math.floor(centsOf(count))),
      unroundedCents: centsOf(sumOf(slots, Number)),
      balanceCents: (await get('/me', apiKey)).balanceCents as number,
      member: await get(`${path}/members/${workerId}`),
    });
  }
  const noticedAfterMinutes = ((noticedAtMs ?? Infinity) - stopsAtMs) / MINUTE_MS;
  return { pays, noticedAfterMinutes, falseAlarmCount, status: await get(`${path}/status`) };
}
