// The floor: bare Fastify and one prepared statement a route, as durable as the service.
// It has no keys, validation or log. Run as a process, with PORT and DATABASE_URL.
import Sqlite from 'better-sqlite3';
import Fastify from 'fastify';
import pg from 'pg';

interface Reading {
  time: string;
  value: number;
  lat: number;
  lon: number;
}

interface Store {
  read(id: string): unknown;
  /** One commit. */
  write(planSeq: number, readings: Reading[]): unknown;
}

const tables = (readingsOption = ''): string => `
  DROP TABLE IF EXISTS floor_plans; DROP TABLE IF EXISTS floor_readings;
  CREATE TABLE floor_plans (id TEXT PRIMARY KEY, status TEXT, seconds INTEGER, cents INTEGER);
  CREATE TABLE floor_readings (
    plan BIGINT, time BIGINT, value DOUBLE PRECISION, lat DOUBLE PRECISION, lon DOUBLE PRECISION,
    PRIMARY KEY (plan, time)
  ) ${readingsOption};
  WITH RECURSIVE numbers (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n < 99999)
  INSERT INTO floor_plans SELECT CAST(n AS TEXT), 'active', 3600, 1200 FROM numbers`;

function sqliteStore(path: string): Store {
  const db = new Sqlite(path);
  db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; ${tables('WITHOUT ROWID')}`);
  const select = db.prepare('SELECT * FROM floor_plans WHERE id = ?');
  const insert = db.prepare('INSERT INTO floor_readings VALUES (?, ?, ?, ?, ?)');
  return {
    read: (id) => select.get(id),
    write: db.transaction((planSeq: number, readings: Reading[]) => {
      for (const { time, value, lat, lon } of readings)
        insert.run(planSeq, Date.parse(time), value, lat, lon);
    }),
  };
}

async function postgresStore(url: string): Promise<Store> {
  const pool = new pg.Pool({ connectionString: url });
  await pool.query(tables());
  const select = { name: 'select', text: 'SELECT * FROM floor_plans WHERE id = $1' };
  const insertOne = { name: 'one', text: 'INSERT INTO floor_readings VALUES ($1, $2, $3, $4, $5)' };
  const insertMany = {
    name: 'many',
    text: 'INSERT INTO floor_readings SELECT $1, * FROM unnest($2::int8[], $3::float8[], $4::float8[], $5::float8[])',
  };
  return {
    read: async (id) => (await pool.query({ ...select, values: [id] })).rows[0] as unknown,
    write(planSeq, readings) {
      const columns = [
        readings.map(({ time }) => Date.parse(time)),
        ...(['value', 'lat', 'lon'] as const).map((field) => readings.map((row) => row[field])),
      ];
      return readings.length === 1
        ? pool.query({ ...insertOne, values: [planSeq, ...columns.flat()] })
        : pool.query({ ...insertMany, values: [planSeq, ...columns] });
    },
  };
}

const url = process.env.DATABASE_URL!;
const store = url.startsWith('postgres:') ? await postgresStore(url) : sqliteStore(url);
let published = Buffer.alloc(0);
await Fastify({ bodyLimit: 10_000_000 })
  .put<{ Body: string }>('/v1/open/:id', ({ body }) => (published = Buffer.from(body)).length)
  .get('/v1/open/:id', (_, reply) => reply.type('application/geo+json').send(published))
  .get<{ Params: { id: string } }>('/v1/plans/:id', ({ params }) => store.read(params.id))
  .post<{ Params: { id: string }; Body: Reading[] }>(
    '/v1/plans/:id/readings',
    async ({ params, body }) => {
      await store.write(Number(params.id), body);
      return { accepted: body.length, duplicates: 0 };
    },
  )
  .listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
