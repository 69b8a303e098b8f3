// What PostgreSQL's errors mean to a caller.
import pg from 'pg';
import { Problem } from '../../core/errors.js';

// A deadlock, a failure to serialize, and a unique key that another transaction took first.
const CLASHES = ['40P01', '40001', '23505'];

const PASSING_FAULTS: [RegExp, string][] = [
  [/^53100/, "The database's disk is full."],
  [/^(55P03|40P01|40001)/, 'The database is busy with other work on the same records.'],
  [/^25006/, 'The database takes no writes right now.'],
  [/^(28|3D)/, 'The database refuses the connection.'],
  [/^(08|25P03|53|57|58)/, 'The database is not available.'],
];

// These last until the operator acts, so each names its cure.
const SETUP_FAULTS: [RegExp, string][] = [
  [
    // Node's codes, such as DEPTH_ZERO_SELF_SIGNED_CERT and UNABLE_TO_VERIFY_LEAF_SIGNATURE.
    /CERT|LEAF_SIGNATURE/,
    "The database's TLS certificate is not trusted. Unlike psql, fairsense verifies it under " +
      'sslmode=require too. In DATABASE_URL, name its authority with sslrootcert=FILE, or encrypt ' +
      'without verifying with sslmode=no-verify.',
  ],
  [
    // A privilege is missing, or the user sees no schema in which to make tables.
    /^(42501|3F000)$/,
    "The user in DATABASE_URL must own the database and its tables. As PostgreSQL's administrator, " +
      'run ALTER DATABASE name OWNER TO user. If another user made the tables, connect as that one.',
  ],
  [
    // A prepared statement is there already, or is gone: the connection changed hands.
    /^(42P05|26000)$/,
    'DATABASE_URL leads to a pooler in transaction mode, and fairsense needs each connection to ' +
      'itself. Connect directly, or use session mode (pool_mode = session in PgBouncer).',
  ],
];

function unavailable(detail: string, cause: unknown): Problem {
  // The cause may name hosts and users, so it goes to the log and not to the caller.
  return Object.assign(new Problem('unavailable', detail), { cause });
}

function codeOf(error: unknown): string {
  const source = error instanceof Problem ? error.cause : error;
  return (source as { code?: string } | undefined)?.code ?? '';
}

export function isClash(error: unknown): boolean {
  return CLASHES.includes(codeOf(error));
}

export function isReadOnly(error: unknown): boolean {
  return codeOf(error) === '25006';
}

/** For what the driver throws: anything but an answer from the server is a fault of the connection. */
export function translated(error: unknown): Error {
  const cure = SETUP_FAULTS.find(([codes]) => codes.test(codeOf(error)))?.[1];
  if (cure) return unavailable(cure, error);
  const fault =
    error instanceof pg.DatabaseError
      ? PASSING_FAULTS.find(([codes]) => codes.test(error.code ?? ''))?.[1]
      : 'The database cannot be reached.';
  return fault
    ? unavailable(`${fault} Nothing was changed; try again shortly.`, error)
    : (error as Error);
}

export function unknownFate({ cause }: Problem): Problem {
  return unavailable(
    'The database was lost while it was storing this, so it may or may not have taken effect. ' +
      'Send it again with the same Idempotency-Key.',
    cause,
  );
}
