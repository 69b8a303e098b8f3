// The service in this process, on a scratch database and a clock that the benchmark moves.
import assert from 'node:assert/strict';
import { pino } from 'pino';
import type * as appModule from '../src/app.js';
import { readConfig } from '../src/config.js';
import type * as openModule from '../src/db/open.js';
import type * as auditModule from '../src/platform/reporting/audit/service.js';
import type { Stage } from '../test/support/fortnight.js';
import { inScratch, OPERATOR_KEY } from './service/processes.js';

// The build, since a thread that has to compile its source starts far more slowly than a server's.
const built = (path: string): Promise<unknown> =>
  import(new URL(`../dist/${path}`, import.meta.url).href);
const { createApp } = (await built('app.js')) as typeof appModule;
const { withDatabase } = (await built('db/open.js')) as typeof openModule;
const { audit } = (await built('platform/reporting/audit/service.js')) as typeof auditModule;

/** `skip` moves the clock and runs no job. */
export type BenchStage = Stage & { skip(durationMs: number): void };

type Play = (stage: BenchStage) => Promise<void>;

export function withStage(databaseUrl: string, play: Play): Promise<void> {
  const config = readConfig({
    DATABASE_URL: databaseUrl,
    FAIRSENSE_OPERATOR_KEY: OPERATOR_KEY,
    FAIRSENSE_RATE_LIMIT: '0',
  });
  return withDatabase(config.databaseUrl, async (db) => {
    let clockMs = Date.UTC(2030, 0, 1);
    const nowMs = (): number => clockMs;
    const app = await createApp({ db, clock: { nowMs }, config, log: pino({ level: 'error' }) });
    const skip = (durationMs: number): void => void (clockMs += durationMs);
    async function advance(durationMs: number): Promise<void> {
      skip(durationMs);
      await app.jobs.runDue();
    }
    try {
      await play({ app, operatorKey: OPERATOR_KEY, nowMs, skip, advance });
    } finally {
      await app.close();
    }
  });
}

/** Fails unless the audit is clean afterwards. */
export function onStageAt(databaseUrl: string, play: Play): Promise<void> {
  return withStage(databaseUrl, async (stage) => {
    await play(stage);
    assert.deepEqual((await audit(stage.app.services.db)).differences, []);
  });
}

/** `onStageAt`, on SQLite. */
export function onStage(play: Play): Promise<void> {
  return inScratch((placeOf) => onStageAt(placeOf('stage').databaseUrl, play));
}
