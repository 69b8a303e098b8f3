import pg from 'pg';
import type { Sql } from '../query.js';
import { translated } from './faults.js';

const CONNECT_TIMEOUT_MS = 10_000;
const IDLE_MS = 60_000;
// Ends the wait for a server that went away without closing its connections.
const QUERY_TIMEOUT_MS = 120_000;

// Every query is written for an index. A plan that is kept from when a table was small would scan it.
// At the usual cost of a page, set for spinning disks, a list walks all history in place of its own index.
const SESSION_SETUP = `
  SET enable_seqscan = off; SET jit = off; SET random_page_cost = 1.1;
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`;
const TIME_LIMITS = `SET lock_timeout = '20s'; SET idle_in_transaction_session_timeout = '120s'`;
// Also where the server or the role has limits of its own. Such work may read whole tables.
const NO_TIME_LIMITS = `SET lock_timeout = 0; SET statement_timeout = 0; SET enable_seqscan = on`;

// Money and times stay below 2⁵³, so 64-bit integers and their sums are exact as numbers.
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

const ignore = (): void => undefined;

export function createPool(url: string, maxConnections: number, hasTimeLimits = true): pg.Pool {
  const config: pg.PoolConfig & { pipeline: boolean } = {
    connectionString: url,
    fallback_application_name: 'fairsense',
    max: maxConnections,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: IDLE_MS,
    query_timeout: hasTimeLimits ? QUERY_TIMEOUT_MS : undefined,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    pipeline: true,
    types,
  };
  // A lost connection fails its queries, and the pool drops it.
  // Without a listener, its error event would end the process.
  return new pg.Pool(config).on('error', ignore).on('connect', (client) => {
    client.on('error', ignore);
    client.query(`${SESSION_SETUP}; ${hasTimeLimits ? TIME_LIMITS : NO_TIME_LIMITS}`).catch(ignore);
  });
}

export async function checkOut(pool: pg.Pool): Promise<pg.PoolClient> {
  try {
    return await pool.connect();
  } catch (error) {
    throw translated(error);
  }
}

/** Statements that are sent before `flushAt` calls back share one packet, and one round trip. */
export function send(
  client: pg.PoolClient,
  { sql, parameters, name }: Sql,
  flushAt: (flush: () => void) => void = (flush) => process.nextTick(flush),
): Promise<pg.QueryResult> {
  const { stream } = (client as pg.PoolClient & pg.Client).connection;
  if (stream.writableCorked === 0) {
    stream.cork();
    flushAt(() => stream.uncork());
  }
  // With a callback: the driver's own promises capture a stack trace.
  return new Promise((resolve, reject) => {
    client.query({ text: sql, values: parameters as unknown[], name }, (error, result) =>
      error ? reject(translated(error)) : resolve(result),
    );
  });
}
