// Times the same work on a young and an old campaign, in turns, so that a busy moment hits both.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { medianOf } from '../../src/statistics/quantiles.js';
import type { Stage } from '../../test/support/fortnight.js';
import { sized } from '../size.js';
import type { Call } from './calls.js';
import { type Council, playDay } from './council.js';

const TIMED_DAYS = sized(3, 1);
const [FEWEST_TURNS, MOST_TURNS] = sized([3, 41], [1, 1]);
const MS_PER_CALL = 400;

export interface Campaign {
  stage: Stage;
  council: Council;
}

/** Medians, for the young campaign and then the old. */
export interface Timing {
  name: string;
  timesMs: number[];
}

async function jobMsByKind({ app }: Stage): Promise<Map<string, number>> {
  const { jobSeconds } = app.services.metrics;
  const sums = (await jobSeconds.get()).values.filter((one) => one.metricName?.endsWith('_sum'));
  jobSeconds.reset();
  return new Map(sums.map(({ labels, value }) => [String(labels.kind), value * 1000]));
}

/**
 * On a real day, hours pass between the steps. By then the threads have ended, and the system may
 * have dropped SQLite's file from its cache.
 */
export function withHoursBetweenSteps({ stage, council }: Campaign): Campaign {
  const { db, threads } = stage.app.services;
  async function advance(durationMs: number): Promise<void> {
    await threads.close();
    if (db.dialect === 'sqlite')
      execFileSync('dd', [`if=${db.url}`, 'iflag=nocache', 'count=0', 'status=none']);
    await stage.advance(durationMs);
  }
  return { stage: { ...stage, advance }, council };
}

/** Plays some more days, and gives what each kind of job took in a day. */
export async function timeDays(campaigns: Campaign[]): Promise<Timing[]> {
  const days = campaigns.map((): Map<string, number>[] => []);
  for (const { stage } of campaigns) await jobMsByKind(stage);
  for (let day = 0; day < TIMED_DAYS; day++) {
    for (const [index, { stage, council }] of campaigns.entries()) {
      await playDay(stage, council);
      days[index].push(await jobMsByKind(stage));
    }
  }
  return [...days[0].at(-1)!.keys()].map((kind) => ({
    name: kind,
    timesMs: days.map((own) => medianOf(own.flatMap((day) => day.get(kind) ?? []))),
  }));
}

async function send({ method, url, body, apiKey }: Call): Promise<Buffer> {
  const type = body ? { 'content-type': 'application/json' } : undefined;
  const headers = { authorization: `Bearer ${apiKey}`, ...type };
  const response = await fetch(url, { method, body, headers });
  const answer = Buffer.from(await response.arrayBuffer());
  assert(response.status < 500, `${url}: ${answer.toString()}`);
  return answer;
}

/** A young list may not fill its page. The same question then asks both for that many items. */
async function evened(pair: Call[]): Promise<Call[]> {
  const answers = await Promise.all(pair.map(async (call) => String(await send(call))));
  if (!answers[0].includes('"nextCursor":')) return pair;
  const counts = answers.map((text) => (JSON.parse(text) as { items: unknown[] }).items.length);
  if (counts[0] === counts[1]) return pair;
  return pair.map((call) => {
    const url = new URL(call.url);
    url.searchParams.set('limit', String(Math.max(1, Math.min(...counts))));
    return { ...call, url: url.href };
  });
}

async function timeCall(pair: Call[]): Promise<number[]> {
  const timesMs = pair.map((): number[] => []);
  const untilMs = performance.now() + MS_PER_CALL;
  const goesOn = (turn: number): boolean =>
    turn < FEWEST_TURNS || (turn < MOST_TURNS && performance.now() < untilMs);
  for (let turn = 0; goesOn(turn); turn++) {
    for (const [index, call] of pair.entries()) {
      const startMs = performance.now();
      await send(call);
      timesMs[index].push(performance.now() - startMs);
    }
  }
  return timesMs.map((times) => medianOf(times));
}

/** A call that several pages make is timed once. */
export async function timeCalls([young, old]: Map<string, Call>[]): Promise<Timing[]> {
  const timings: Timing[] = [];
  const seen = new Set<string>();
  for (const [name, call] of [...young, ...old]) {
    // A poll or a name's look-up may fall on another page at the other age.
    const pair = [young, old].map(
      (calls) => calls.get(name) ?? [...calls.values()].find(({ asked }) => asked === call.asked),
    );
    const key = JSON.stringify(pair[0] ?? pair[1]);
    if (seen.has(key)) continue;
    seen.add(key);
    if (pair[0] && pair[1])
      timings.push({ name, timesMs: await timeCall(await evened([pair[0], pair[1]])) });
    else console.log(`Made only after a ${pair[0] ? 'month' : 'year'}: ${name}`);
  }
  return timings;
}
