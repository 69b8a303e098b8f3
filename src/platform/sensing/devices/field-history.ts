// What a device keeps of its pushes. A sender chooses the names, so each list is bounded by bytes. Pure.
import { fromJsonColumn } from '../../../core/collections.js';
import { MS_PER_HOUR } from '../../../core/time.js';
import { describeField } from '../../../formats/push/fields.js';
import type { Push } from '../../../formats/push/messages.js';
import type { PushedField } from './schemas.js';

const LATEST_PUSH_BYTES = 16 * 1024;
const RECENT_FIELDS_BYTES = 8 * 1024;
const VALUE_LENGTH = 40;
/** A box may send its quantities in turn. One that stays away for longer than this is missing. */
const RECENT_MS = 6 * MS_PER_HOUR;

export type RecentField = [name: string, seenAtMs: number];

/** A JSON array of as many of the first items as fit. */
function jsonWithin(items: unknown[], maxBytes: number): string {
  const json = JSON.stringify(items);
  if (Buffer.byteLength(json) <= maxBytes) return json;
  let bytes = 1;
  return JSON.stringify(
    items.filter((item) => (bytes += Buffer.byteLength(JSON.stringify(item)) + 1) <= maxBytes),
  );
}

/** Whether the field may hold readings, and is not the time, the position or a unit. */
export function mayHoldReadings(name: string): boolean {
  const { role } = describeField(name);
  return role === 'value' || role === 'other_time';
}

/** The fields with numbers in this push, and then those of the recent pushes before it. */
export function recentFieldsWith(push: Push, stored: string | null, nowMs: number): RecentField[] {
  const fields: RecentField[] = [];
  for (const [name, { isNumeric }] of push.fields)
    if (isNumeric && mayHoldReadings(name)) fields.push([name, nowMs]);
  const earlier = (fromJsonColumn<RecentField[]>(stored) ?? []).filter(
    ([name, seenAtMs]) => !push.fields.has(name) && seenAtMs > nowMs - RECENT_MS,
  );
  return [...fields, ...earlier];
}

export const recentFieldsColumn = (fields: RecentField[]): string =>
  jsonWithin(fields, RECENT_FIELDS_BYTES);

/** Every field of a push, as it stands before any plan has taken it. */
export function describePush({ fields, messages }: Push, isFixed: boolean): PushedField[] {
  const timeNames = new Set(messages.flatMap((message) => message.timeNames));
  const isLocated = !isFixed && messages.some(({ lat }) => Math.abs(lat) <= 90);
  const useOf = (name: string): PushedField['use'] => {
    const { role } = describeField(name);
    if (timeNames.has(name) || (role === 'zone' && timeNames.size > 0)) return 'time';
    if (role === 'lat' || role === 'lon') return isLocated ? 'position' : 'unused';
    return role === 'unit' ? 'unit' : 'unused';
  };
  return Array.from(fields, ([name, { cell }]) => ({
    name,
    value: String(cell).slice(0, VALUE_LENGTH),
    use: useOf(name),
    planIds: [],
  }));
}

/** The fields that were of use come first, so that they are the last to be cut off. */
export function latestPushColumn(fields: PushedField[]): string {
  const rank = ({ use }: PushedField): number => Number(use === 'unused');
  return jsonWithin(
    fields.toSorted((one, other) => rank(one) - rank(other)),
    LATEST_PUSH_BYTES,
  );
}
