/** Every error that a caller can meet. A code, once released, keeps its meaning. */
export const catalogue = {
  invalid_request: { status: 400, title: 'The request is malformed' },
  unauthorized: { status: 401, title: 'A valid key is needed' },
  insufficient_funds: { status: 402, title: 'The balance is too low' },
  forbidden: { status: 403, title: 'This role may not do that' },
  suspended: { status: 403, title: 'The participant is suspended' },
  not_found: { status: 404, title: 'There is no such resource' },
  request_timeout: { status: 408, title: 'The request took too long to arrive' },
  wrong_state: { status: 409, title: 'The resource is in the wrong state' },
  already_exists: { status: 409, title: 'That exists already' },
  uploads_still_open: { status: 409, title: 'Workers may still upload' },
  mail_off: { status: 409, title: 'This deployment sends no mail' },
  gone: { status: 410, title: 'That was erased' },
  too_large: { status: 413, title: 'The body is too large' },
  unsupported_media_type: { status: 415, title: 'The body is of a type that is not taken' },
  unusable_request: { status: 422, title: 'The request is well-formed but cannot be used' },
  idempotency_key_reused: { status: 422, title: 'The idempotency key was used for something else' },
  limit_exceeded: { status: 422, title: 'A stated limit would be passed' },
  cost_below_minimum: { status: 422, title: "The cost is below the round's lowest" },
  unsupported_by_solver: { status: 422, title: 'The chosen solver cannot take this' },
  unreadable_file: { status: 422, title: 'No row of the file can be understood' },
  parameter_needed: { status: 422, title: 'The file is ambiguous' },
  rate_limited: { status: 429, title: 'Too many requests' },
  internal_error: { status: 500, title: 'The service failed' },
  unavailable: { status: 503, title: 'The service cannot do that right now' },
} as const;

export type ProblemCode = keyof typeof catalogue;

/** Which case of its code a problem is, so that a page can word it in any language. */
export interface Cause {
  reason?: string;
  /** A name says its unit: `balanceCents`, `uploadBy`. */
  values?: Record<string, string | number>;
}

export interface FieldError extends Cause {
  /** A JSON Pointer into the body, or `/name` for a query parameter or header. */
  pointer: string;
  detail: string;
}

export interface ProblemExtras extends Cause {
  errors?: FieldError[];
  /** The query parameter that would settle an ambiguous file. */
  parameter?: string;
  /** Values of that parameter which fit the file. */
  candidates?: string[];
  retryAfterSeconds?: number;
}

/** An error meant for the caller. `detail` says what was wrong and what to do about it. */
export class Problem extends Error {
  constructor(
    readonly code: ProblemCode,
    readonly detail: string,
    readonly extras: ProblemExtras = {},
  ) {
    super(detail);
    this.name = 'Problem';
  }

  /** Names the case, on the problem and on each of its fields. */
  because(reason: string, values?: Cause['values']): this {
    for (const part of [this.extras, ...(this.extras.errors ?? [])])
      Object.assign(part, { reason, values });
    return this;
  }

  get status(): number {
    return catalogue[this.code].status;
  }
}

export function fieldProblem(code: ProblemCode, pointer: string, detail: string): Problem {
  return new Problem(code, `${pointer.slice(1)}: ${detail}`, { errors: [{ pointer, detail }] });
}

export function notFound(kind: string): Problem {
  return new Problem('not_found', `No ${kind} with this id is visible to your key. Check the id.`);
}
