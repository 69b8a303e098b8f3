// What the generated types say of a route, in the shape that the client's methods need.
import type { components, paths } from './schema.js';

export type Schemas = components['schemas'];
export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

export type PathWith<M extends Method> = {
  [Path in keyof paths]: paths[Path][M] extends { responses: unknown } ? Path : never;
}[keyof paths];

type Operation<M extends Method, Path extends keyof paths> = paths[Path][M];
type Json<Part> = Part extends { content: { 'application/json': infer Value } } ? Value : never;

export type Answer<M extends Method, Path extends keyof paths> =
  Operation<M, Path> extends { responses: infer Responses }
    ? Json<Responses[keyof Responses & (200 | 201 | 202)]>
    : never;

export type Item<Path extends keyof paths> =
  Answer<'get', Path> extends { items: (infer One)[] } ? One : never;
export type ListPath = {
  [Path in PathWith<'get'>]: [Item<Path>] extends [never] ? never : Path;
}[PathWith<'get'>];

/** The bytes of a file, which are sent as they are. */
export type FileBody = Blob | Uint8Array | string;

type BodyOf<Body> =
  Json<Body> | (Body extends { content: { 'text/csv': unknown } } ? FileBody : never);

export interface CallOptions {
  /** For a POST. By default each call has a new one, which its own retries share. */
  idempotencyKey?: string;
  signal?: AbortSignal;
  /** Told the status of a success: a deposit gives 201 if it is new, and 200 if it was known. */
  onStatus?: (status: number) => void;
}

export type Options<M extends Method, Path extends keyof paths> = CallOptions &
  (Path extends `${string}{id}${string}` ? { id: string } : { id?: never }) &
  (Path extends `${string}{workerId}${string}` ? { workerId: string } : unknown) &
  (Operation<M, Path> extends { parameters: { query?: infer Query } }
    ? { query?: Query }
    : unknown) &
  (Operation<M, Path> extends { requestBody: infer Body }
    ? { body: BodyOf<Body> }
    : Operation<M, Path> extends { requestBody?: infer Body }
      ? { body?: BodyOf<NonNullable<Body>> }
      : unknown);

/** The options may be left out where none of them is required. */
export type Arguments<M extends Method, Path extends keyof paths> =
  object extends Options<M, Path> ? [options?: Options<M, Path>] : [options: Options<M, Path>];
