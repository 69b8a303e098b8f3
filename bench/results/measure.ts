import { setTimeout as sleep } from 'node:timers/promises';
import { OPERATOR_KEY, type Running } from '../service/processes.js';
import { type Campaign, clientAt, readingAt, READINGS_PER_PLAN, upload } from './campaign.js';
import { sized } from '../size.js';

const LINE_FEED = 10;
const UPLOAD_PAUSE_MS = 20;
const WARM_UP_UPLOADS = sized(50, 2);
const EARLY_LINES = 10 * READINGS_PER_PLAN;
// A server that ignored a stalled reader would fill its memory meanwhile.
const STALL_MS = sized(3000, 50);

export interface Timing {
  seconds: number;
  /** Of the service and its threads, without PostgreSQL's. */
  cpuSeconds: number;
}

export interface ExportFigures extends Timing {
  /** The service's peak memory after the first million lines, and after all. */
  earlyMegabytes: number;
  finalMegabytes: number;
  /** How long each upload took meanwhile, rising. */
  uploadsMs: number[];
  /** The same for as many uploads afterwards, with no export. */
  uploadsAloneMs: number[];
}

async function cpuSecondsOf(port: number): Promise<number> {
  const headers = { authorization: `Bearer ${OPERATOR_KEY}` };
  const metrics = await (await fetch(`http://127.0.0.1:${port}/metrics`, { headers })).text();
  return Number(/^process_cpu_seconds_total (\S+)/m.exec(metrics)?.[1]);
}

export async function timed(port: number, work: () => Promise<unknown>): Promise<Timing> {
  const [cpuBefore, startMs] = [await cpuSecondsOf(port), performance.now()];
  await work();
  const seconds = (performance.now() - startMs) / 1000;
  return { seconds, cpuSeconds: (await cpuSecondsOf(port)) - cpuBefore };
}

let uploadCount = 0;

async function keepUploading(
  port: number,
  campaign: Campaign,
  isDone: (count: number) => boolean,
): Promise<number[]> {
  const durationsMs: number[] = [];
  for (; !isDone(durationsMs.length); await sleep(UPLOAD_PAUSE_MS)) {
    const startMs = performance.now();
    await upload(port, campaign.bystander, [readingAt(uploadCount++)]);
    durationsMs.push(performance.now() - startMs);
  }
  return durationsMs.sort((one, other) => one - other);
}

export async function measureExport(
  service: Running,
  campaign: Campaign,
  format: 'csv' | 'geojson',
  readingCount: number,
): Promise<ExportFigures> {
  const { port } = service;
  const done = new AbortController();
  let [lineCount, earlyMegabytes] = [0, 0];
  const download = async (): Promise<void> => {
    const { body } = await clientAt(port, campaign.requesterKey).download(
      '/v1/tasks/{id}/readings',
      { id: campaign.taskId, query: { format } },
    );
    for await (const chunk of body as AsyncIterable<Uint8Array>) {
      for (let at = -1; (at = chunk.indexOf(LINE_FEED, at + 1)) >= 0;) lineCount++;
      if (lineCount < EARLY_LINES || earlyMegabytes !== 0) continue;
      earlyMegabytes = service.peakMegabytes();
      await sleep(STALL_MS);
    }
  };
  // A new process is slow to answer its first uploads, export or not.
  await keepUploading(port, campaign, (count) => count === WARM_UP_UPLOADS);
  const [{ seconds, cpuSeconds }, uploadsMs] = await Promise.all([
    timed(port, download).finally(() => done.abort()),
    keepUploading(port, campaign, () => done.signal.aborted),
  ]);
  const rowCount = lineCount - (format === 'csv' ? 1 : 2);
  if (rowCount !== readingCount) throw new Error(`The export has ${rowCount} rows.`);
  return {
    seconds: seconds - STALL_MS / 1000,
    cpuSeconds,
    earlyMegabytes,
    finalMegabytes: service.peakMegabytes(),
    uploadsMs,
    uploadsAloneMs: await keepUploading(port, campaign, (count) => count === uploadsMs.length),
  };
}
