// A typed client for the public API. It runs in Node and in browsers.
import type { EventOptions } from './events.js';
import { checkOptions, type ClientOptions, type Request, send } from './transport.js';
import type { Answer, Arguments, Item, ListPath, Method, PathWith, Schemas } from './types.js';

export type { EventType } from './events.js';
export type { EventOptions } from './events.js';
export type { components, operations, paths } from './schema.js';
export { ApiError, type ClientOptions } from './transport.js';
export type { Answer, CallOptions, FileBody, Item, ListPath, Schemas } from './types.js';

type Call<M extends Method> = <Path extends PathWith<M>>(
  path: Path,
  ...options: Arguments<M, Path>
) => Promise<Answer<M, Path>>;

export interface Client {
  get: Call<'get'>;
  post: Call<'post'>;
  put: Call<'put'>;
  patch: Call<'patch'>;
  delete: Call<'delete'>;
  /** Walks a list, page after page. */
  each<Path extends ListPath>(
    path: Path,
    ...options: Arguments<'get', Path>
  ): AsyncGenerator<Item<Path>>;
  /** A whole list, in memory. */
  all<Path extends ListPath>(path: Path, ...options: Arguments<'get', Path>): Promise<Item<Path>[]>;
  /** The response with its body unread, for an export such as `format=csv`. */
  download<Path extends PathWith<'get'>>(
    path: Path,
    ...options: Arguments<'get', Path>
  ): Promise<Response>;
  /** Follows events as they happen, across lost connections, until `signal` or a refusal ends it. */
  events(options?: EventOptions): AsyncGenerator<Schemas['Event']>;
}

const PAGE_ITEMS = 1000;

export function createClient(options: ClientOptions): Client {
  checkOptions(options);
  const call =
    (method: string) =>
    (path: string, request: Request = {}): Promise<unknown> =>
      send(options, method, path, request, (response) => response.json());

  async function* each(path: string, request: Request = {}): AsyncGenerator<unknown> {
    for (let query = { limit: PAGE_ITEMS, ...request.query } as object; ;) {
      const page = (await call('GET')(path, { ...request, query })) as {
        items: unknown[];
        nextCursor: string | null;
      };
      yield* page.items;
      if (page.nextCursor === null || page.items.length === 0) return;
      query = { ...query, cursor: page.nextCursor };
    }
  }

  return {
    get: call('GET'),
    post: call('POST'),
    put: call('PUT'),
    patch: call('PATCH'),
    delete: call('DELETE'),
    each,
    async all(path: string, request?: Request): Promise<unknown[]> {
      const items: unknown[] = [];
      for await (const item of each(path, request)) items.push(item);
      return items;
    },
    download: (path: string, request: Request = {}) =>
      send(options, 'GET', path, request, (response) => Promise.resolve(response)),
    // Loaded on first use, so that a page which follows no events does without their parser.
    async *events(eventOptions?: EventOptions): AsyncGenerator<Schemas['Event']> {
      yield* (await import('./events.js')).followEvents(options, eventOptions);
    },
  } as Client;
}
