// Sends a request, and sends it again for as long as that is safe and may help.
import type { CallOptions, Schemas } from './types.js';

const PASSING_STATUSES = [408, 429, 502, 503, 504];
const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 60_000;

export interface ClientOptions {
  /** Such as `https://sense.example.org`. It may end in `/v1`. */
  baseUrl: string;
  apiKey?: string;
  /** How often a call is sent again after a lost connection, a 429 or a 503. By default 5. */
  retries?: number;
  fetch?: typeof fetch;
}

export interface Request extends CallOptions {
  id?: string;
  workerId?: string;
  query?: object;
  body?: unknown;
  headers?: Record<string, string>;
}

/** A refusal by the service. `problem.detail` says what to do about it. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;

  constructor(
    readonly problem: Schemas['Problem'],
    readonly retryAfterSeconds?: number,
  ) {
    super(problem.detail);
    this.name = 'ApiError';
    this.status = problem.status;
    this.code = problem.code;
  }
}

/** `fetch` would report these as it does a lost connection, and they would be tried again. */
export function checkOptions({ baseUrl, apiKey = '' }: ClientOptions): void {
  if (!/^https?:\/\/[^\s/]/i.test(baseUrl))
    throw new RangeError('baseUrl must be like https://sense.example.org.');
  if (!/^[!-~]*$/.test(apiKey))
    throw new RangeError('apiKey must be ASCII with no spaces. Check how it was copied.');
}

async function errorOf(response: Response): Promise<ApiError> {
  const { status } = response;
  const text = await response.text();
  const retryAfterSeconds = Number(response.headers.get('retry-after')) || undefined;
  if (response.headers.get('content-type')?.startsWith('application/problem+json')) {
    return new ApiError(JSON.parse(text) as Schemas['Problem'], retryAfterSeconds);
  }
  // A proxy in between answers in its own way.
  const detail = `The server answered with the status ${status}. Check its address, or try again later.`;
  const problem = { type: 'about:blank', title: response.statusText, status, detail };
  return new ApiError({ ...problem, code: 'unexpected_answer' }, retryAfterSeconds);
}

function urlOf(
  baseUrl: string,
  path: string,
  { id = '', workerId = '', query = {} }: Request,
): string {
  const filled = path
    .replace('{id}', encodeURIComponent(id))
    .replace('{workerId}', encodeURIComponent(workerId));
  const given = Object.entries(query).filter(([, value]) => value != null);
  const search = new URLSearchParams(
    given.flatMap(([name, value]) =>
      [value].flat().map((one): [string, string] => [name, String(one)]),
    ),
  ).toString();
  return `${baseUrl.replace(/(?<!\/)(\/v1)?\/*$/, '')}${filled}${search && `?${search}`}`;
}

// `randomUUID` is missing from pages that are not served over TLS.
function newIdempotencyKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join(
    '-',
  );
}

function initOf(
  method: string,
  apiKey: string | undefined,
  { body, idempotencyKey, signal, headers: extra }: Request,
): RequestInit {
  const headers = { ...extra };
  if (apiKey) headers.authorization = `Bearer ${apiKey}`;
  if (method === 'POST') headers['idempotency-key'] = idempotencyKey ?? newIdempotencyKey();
  const isFile = typeof body === 'string' || body instanceof Uint8Array || body instanceof Blob;
  if (body === undefined || isFile)
    return { method, headers, signal, body: body as RequestInit['body'] };
  return {
    method,
    headers: { ...headers, 'content-type': 'application/json' },
    signal,
    body: JSON.stringify(body),
  };
}

/** Whether the same request may succeed later. `fetch` gives a TypeError for a lost connection. */
export function mayPass(error: unknown): boolean {
  return error instanceof ApiError
    ? PASSING_STATUSES.includes(error.status)
    : error instanceof TypeError;
}

/** Waits longer after each failure in a row, and at least as long as the service asked. */
export function backOff(failures: number, error: unknown, signal?: AbortSignal): Promise<void> {
  const askedMs = error instanceof ApiError ? 1000 * (error.retryAfterSeconds ?? 0) : 0;
  const ownMs =
    Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS / 2) * (0.5 + Math.random());
  const durationMs = Math.min(Math.max(askedMs, ownMs), LONGEST_PAUSE_MS);
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, durationMs);
    signal?.addEventListener('abort', end);
  });
}

/** `read` is part of each attempt, since a connection can also break in the middle of an answer. */
export async function send<Result>(
  client: ClientOptions,
  method: string,
  path: string,
  request: Request,
  read: (response: Response) => Promise<Result>,
): Promise<Result> {
  const { baseUrl, apiKey, retries = 5, fetch: fetchOnce = fetch } = client;
  const [url, init] = [urlOf(baseUrl, path, request), initOf(method, apiKey, request)];
  // Sign-up with no key leaves no receipt. Only a 429 is sure to have made no account.
  const mayRepeatBlindly = method !== 'POST' || Boolean(apiKey);
  for (let attempt = 0; ; attempt++) {
    try {
      const response = await fetchOnce(url, init);
      if (!response.ok) throw await errorOf(response);
      const result = await read(response);
      request.onStatus?.(response.status);
      return result;
    } catch (error) {
      const isSafe = mayRepeatBlindly || (error instanceof ApiError && error.status === 429);
      if (!mayPass(error) || !isSafe || attempt >= retries) throw error;
      await backOff(attempt, error, request.signal);
    }
  }
}
