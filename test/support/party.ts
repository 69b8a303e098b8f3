import supertest, { type Response } from 'supertest';
import { expect } from 'vitest';

export const OPERATOR_KEY = 'an-operator-key-for-the-tests';

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';
type Body = object | string | undefined;

/** Somebody with a key. Paths leave out `/v1`. The short methods expect success, and give the body. */
export class Party {
  constructor(
    private readonly urlOf: () => string,
    readonly apiKey?: string,
    readonly id = '',
  ) {}

  /** The request itself, for a test that sets headers or expects a refusal. */
  send(method: Method, path: string, body?: Body) {
    const request = supertest(this.urlOf())[method](`/v1${path}`);
    if (this.apiKey) request.auth(this.apiKey, { type: 'bearer' });
    return body === undefined ? request : request.send(body);
  }

  get = (path: string) => bodyOf(this.send('get', path));
  post = (path: string, body?: Body) => bodyOf(this.send('post', path, body));
  put = (path: string, body: Body) => bodyOf(this.send('put', path, body));
  patch = (path: string, body: Body) => bodyOf(this.send('patch', path, body));
  delete = (path: string) => bodyOf(this.send('delete', path));

  /** Every item of a list. */
  async list(path: string, itemsPerPage = 1000) {
    const items: any[] = [];
    const first = `${path}${path.includes('?') ? '&' : '?'}limit=${itemsPerPage}`;
    for (let next: string | null = first; next;) {
      const page = await this.get(next);
      items.push(...page.items);
      next = page.nextCursor && page.items.length > 0 ? `${first}&cursor=${page.nextCursor}` : null;
    }
    return items;
  }

  async balanceCents(): Promise<number> {
    return (await this.get('/me')).balanceCents;
  }
}

async function bodyOf(request: PromiseLike<Response>): Promise<any> {
  const { status, body, text, request: sent } = await request;
  if (status >= 300) throw new Error(`${sent.method} ${sent.url} gave ${status}: ${text}`);
  return body;
}

/** Expects an RFC 9457 problem, and returns it. */
export async function expectProblem(
  request: PromiseLike<Response>,
  status: number,
  code: string,
  pointer?: string,
) {
  const { status: actualStatus, type, body } = await request;
  expect({ status: actualStatus, code: body.code }, body.detail).toEqual({ status, code });
  expect(type).toBe('application/problem+json');
  if (pointer) expect(body.errors.map((error: any) => error.pointer)).toContain(pointer);
  return body;
}
