// What cannot be undone must not rest on one look at the clock, which may be wrong for a moment.
//
// So the hourly jobs note what the clock shows, and the last 24 such looks are kept. They are at
// least an hour apart, so each of them says how late it must be by now at the least. The earliest
// of those times holds unless the clock was ahead at every look. While the service runs on with a
// sound clock, it is about an hour behind. After a leap or a stop, it catches up a day later.
import { MS_PER_HOUR } from '../core/time.js';
import type { Transaction } from '../db/database.js';
import { query } from '../db/query.js';

export const KEPT_LOOKS = 24;
/** With a sound clock, `earliestMs` is at most this far behind. */
export const USUAL_LAG_MS = 2 * MS_PER_HOUR;

/** The true time lies between these. */
export interface TimeBounds {
  earliestMs: number;
  latestMs: number;
}

export async function lookAtClock(tx: Transaction, nowMs: number): Promise<TimeBounds> {
  await tx.lock('clock looks', 'exclusive');
  const kept = await tx.all(query.selectFrom('clockLooks').selectAll().orderBy('seq', 'desc'));
  const looksMs = kept.map(({ shownMs }) => shownMs);
  if (kept.length === 0 || Math.abs(nowMs - looksMs[0]) >= MS_PER_HOUR) {
    await tx.insert('clockLooks', [{ shownMs: nowMs }]);
    looksMs.unshift(nowMs);
    if (looksMs.length > KEPT_LOOKS) {
      await tx.run(query.deleteFrom('clockLooks').where('seq', '=', kept.at(-1)!.seq));
      looksMs.pop();
    }
  }
  // The newest look may be of this very moment, so it vouches for nothing.
  const vouchedMs = looksMs
    .slice(1)
    .map((shownMs, hoursSince) => shownMs + hoursSince * MS_PER_HOUR);
  return {
    earliestMs: vouchedMs.length === 0 ? 0 : Math.min(nowMs, ...vouchedMs),
    latestMs: Math.max(nowMs, ...looksMs),
  };
}
