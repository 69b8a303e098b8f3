import { setImmediate as nextTurn } from 'node:timers/promises';
import { type SelectQueryBuilder, sql } from 'kysely';
import type { Actor } from '../../core/actor.js';
import type { Reader } from '../../db/database.js';
import { areFew, matchingBy, onPage, type Page } from '../../db/paging.js';
import { prepared, query } from '../../db/query.js';
import type { Row, Tables } from '../../db/tables/index.js';

export type EventRow = Row<'events'>;

export interface EventFilter {
  /** Only the events that this party may read. Undefined gives all. */
  partyId?: string;
  type?: string;
  roundId?: string;
  subjectId?: string;
}

const PUBLIC_PREFIX = 'round.';

// The index by party begins with this, so that new events touch few of its pages.
const EVENTS_PER_ERA = 262_144;
const ERA = sql`seq / ${sql.lit(EVENTS_PER_ERA)}`;

/** Those in which a page's events can lie. There is always one. */
function erasOf({ afterSeq, descending }: Page, lastSeq: number): number[] {
  const eraOf = (seq: number): number => Math.floor(Math.min(seq, lastSeq) / EVENTS_PER_ERA);
  const [first, last] = descending
    ? [0, eraOf(afterSeq ?? lastSeq)]
    : [eraOf(afterSeq ?? 0), eraOf(lastSeq)];
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Every party may read a round's own events. */
export function isPublic(event: Pick<EventRow, 'partyId' | 'type'>): boolean {
  return event.partyId === null && event.type.startsWith(PUBLIC_PREFIX);
}

export function maySee(viewer: Actor, event: Pick<EventRow, 'partyId' | 'type'>): boolean {
  return viewer.role === 'operator' || event.partyId === viewer.id || isPublic(event);
}

type Events = SelectQueryBuilder<Tables, 'events', object>;

const allEvents = query.selectFrom('events');
const inEras = (events: Events, eras: number[]): Events =>
  events.where(ERA, 'in', sql`(${sql.join(eras.map((era) => sql.lit(era)))})`);

/** The filter whose index is walked. */
async function leadingFilter(
  reader: Reader,
  { partyId, type, roundId }: EventFilter,
  eras: number[],
): Promise<keyof EventFilter> {
  if (type === undefined && roundId === undefined) return 'partyId';
  if (type !== undefined && (await areFew(reader, allEvents.where('type', '=', type))))
    return 'type';
  const hers = partyId !== undefined && inEras(allEvents, eras).where('partyId', '=', partyId);
  if (hers && (await areFew(reader, hers))) return 'partyId';
  return roundId === undefined ? 'type' : 'roundId';
}

const EVENTS_PER_SEARCH = 20_000;

/** No index serves a subject alone. The log is searched part by part, with other callers between. */
async function searchLog(
  reader: Reader,
  subjectId: string,
  { afterSeq, limit, descending }: Page,
  lastSeq: number,
): Promise<EventRow[]> {
  const found: EventRow[] = [];
  let [fromSeq, throughSeq] = descending
    ? [1, Math.min(lastSeq, (afterSeq ?? Infinity) - 1)]
    : [(afterSeq ?? 0) + 1, lastSeq];
  for (; fromSeq <= throughSeq && found.length < limit; await nextTurn()) {
    const [low, high] = descending
      ? [throughSeq - EVENTS_PER_SEARCH + 1, throughSeq]
      : [fromSeq, Math.min(throughSeq, fromSeq + EVENTS_PER_SEARCH - 1)];
    const part = allEvents.selectAll().where('seq', '>=', low).where('seq', '<=', high);
    const rest = { afterSeq: undefined, limit: limit - found.length, descending };
    found.push(...(await reader.all(onPage(part.where('subjectId', '=', subjectId), rest))));
    if (descending) throughSeq = low - 1;
    else fromSeq = high + 1;
  }
  return found;
}

/** `throughSeq` is from `lastEventSeq`, for a caller who has asked for it already. */
export async function listEvents(
  reader: Reader,
  filter: EventFilter,
  page: Page,
  throughSeq?: number,
): Promise<EventRow[]> {
  const { partyId, ...equal } = filter;
  const lastSeq = throughSeq ?? (await lastEventSeq(reader));
  if (equal.subjectId !== undefined && (partyId ?? equal.type ?? equal.roundId) === undefined)
    return searchLog(reader, equal.subjectId, page, lastSeq);
  const eras = erasOf(page, lastSeq);
  const leading = await leadingFilter(reader, filter, eras);
  let wanted: Events = matchingBy(allEvents.where('seq', '<=', lastSeq), equal, leading);
  if (partyId === undefined) return reader.all(onPage(wanted.selectAll(), page));

  const isShared = sql<boolean>`"partyId" is null and type like ${`${PUBLIC_PREFIX}%`}`;
  if (leading !== 'partyId') {
    const visible = wanted.where(sql<boolean>`("partyId" = ${partyId} or ${isShared})`);
    return reader.all(onPage(visible.selectAll(), page));
  }
  // SQLite would sort a single era, though its events are in order already.
  if (eras.length > 1) wanted = wanted.orderBy(ERA, page.descending ? 'desc' : 'asc');
  // A page of each from the index, where an OR would sort the party's whole history.
  const [own, shared] = [wanted.where('partyId', '=', partyId), wanted.where(isShared)].map(
    (part) =>
      query.selectFrom(onPage(inEras(part, eras).select('seq'), page).as('part')).select('seq'),
  );
  return reader.all(onPage(allEvents.selectAll().where('seq', 'in', own.unionAll(shared)), page));
}

const selectLastSeq = prepared(() =>
  query.selectFrom('events').select((eb) => eb.fn.max<number | null>('seq').as('seq')),
);

/** Every event up to this one is there to be read, so a cursor may move to it and skip none. */
export async function lastEventSeq(reader: Reader): Promise<number> {
  const seq = await highestEventSeq(reader);
  await reader.awaitInserts('events');
  return seq;
}

/** Tells whether there is news, without waiting. Events before this one may still be to come. */
export async function highestEventSeq(reader: Reader): Promise<number> {
  return (await reader.get(selectLastSeq()))?.seq ?? 0;
}

/** Null stands for events of no party. */
export async function partiesOfEvents(
  reader: Reader,
  afterSeq: number,
  throughSeq: number,
): Promise<Set<string | null>> {
  const rows = await reader.all(
    query
      .selectFrom('events')
      .select('partyId')
      .where('seq', '>', afterSeq)
      .where('seq', '<=', throughSeq),
  );
  return new Set(rows.map((row) => row.partyId));
}

const selectKey = prepared((keyId: string) =>
  query.selectFrom('keys').select(['revokedAtMs', 'expiresAtMs']).where('id', '=', keyId),
);

/** Whether a stored key is still there, and neither revoked nor expired. */
export async function isKeyValid(reader: Reader, keyId: string, nowMs: number): Promise<boolean> {
  const key = await reader.get(selectKey(keyId));
  return key?.revokedAtMs === null && nowMs < (key.expiresAtMs ?? Infinity);
}
