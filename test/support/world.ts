import { type DestinationStream, pino } from 'pino';
import { onTestFinished } from 'vitest';
import { type App, createApp } from '../../src/app.js';
import { readConfig } from '../../src/config.js';
import type { Transaction } from '../../src/db/database.js';
import { openDatabase } from '../../src/db/open.js';
import { Threads } from '../../src/jobs/threads.js';
import { copiedDatabaseUrl } from './database.js';
import { Deployment, TEST_SETTINGS } from './deployment.js';

export const HOUR_MS = 3_600_000;
export const START_MS = Date.parse('2030-05-21T12:00:00Z');

// A thread takes a second or two to load the source, so the tests of one worker share and keep theirs.
const threads: Threads = (globalThis[Symbol.for('test threads')] ??= new Threads(
  pino({ level: 'error' }),
  HOUR_MS,
));

/** The service in this process, on a real database and a real port, with a clock that tests move. */
export class World extends Deployment {
  nowMs = START_MS;
  app!: App;
  #isRunning = false;

  constructor(
    databaseUrl: string,
    readonly settings: Record<string, string> = {},
    private readonly logTo?: DestinationStream,
  ) {
    super(databaseUrl);
    onTestFinished(() => this.stop());
  }

  get db() {
    return this.app.services.db;
  }

  async start() {
    const config = readConfig({
      ...TEST_SETTINGS,
      DATABASE_URL: this.databaseUrl,
      ...this.settings,
    });
    const db = openDatabase(config.databaseUrl);
    const log = pino({ level: config.logLevel }, this.logTo);
    this.app = await createApp({
      db,
      clock: { nowMs: () => this.nowMs },
      config,
      log,
      threads,
    }).catch(async (error) => {
      await db.close();
      throw error;
    });
    this.#isRunning = true;
    this.url = await this.app.server.listen({ host: '127.0.0.1', port: 0 });
    await this.app.jobs.start();
    return this;
  }

  async stop() {
    if (!this.#isRunning) return;
    this.#isRunning = false;
    await this.app.close();
    await this.db.close();
  }

  /** Stops, lets time pass, starts, and runs the jobs that are then due. */
  async restart(downtimeMs = 0) {
    await this.stop();
    this.nowMs += downtimeMs;
    await this.start();
    await this.advance(0);
  }

  /** Moves the clock, and runs the jobs that are then due. */
  async advance(durationMs: number) {
    this.nowMs += durationMs;
    await this.app.jobs.runDue();
  }

  /** Changes the database behind the service's back, once no job is left that could mend it. */
  async damage(change: (tx: Transaction) => Promise<unknown>) {
    await this.advance(0);
    await this.expectCleanAudit();
    await this.db.write(change);
  }
}

/** For a browser, which keeps the real time. A process of its own would take far longer to start. */
export async function startRealTimeWorld(settings?: Record<string, string>) {
  const world = new World(await copiedDatabaseUrl(), settings);
  return Object.defineProperty(world, 'nowMs', { get: Date.now }).start();
}

/** Call it inside a test: the world ends with it. */
export async function startWorld(settings?: Record<string, string>) {
  return new World(await copiedDatabaseUrl(), settings).start();
}
