// Stations against their readings, and stored fits and totals against what they were made from.
import { fromJsonColumn } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { isFitOwed } from '../../findings/calibration/jobs.js';
import { fitsOf } from '../../findings/calibration/service.js';
import { totalsOf } from '../../findings/calibration/totals.js';
import {
  requestersWithFits,
  requestersWithPlans,
  storedInstruments,
  storedScatterOf,
} from '../../sensing/instruments/store.js';
import { listTotals, totalledThroughSeq } from '../../sensing/instruments/totals-store.js';
import { countStationReadings, listStations } from '../../sensing/stations/store.js';
import type { Differences } from './differences.js';

// The solver stops early, and where it does may differ from one version of Node to another.
const TOLERANCE = 1e-3;

function isClose(stored: unknown, expected: unknown): boolean {
  if (typeof stored === 'number' && typeof expected === 'number')
    return Math.abs(stored - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
  if (!(stored instanceof Object && expected instanceof Object)) return stored === expected;
  return Object.keys({ ...stored, ...expected }).every((key) =>
    isClose(Reflect.get(stored, key), Reflect.get(expected, key)),
  );
}

/** A fit whose hours have changed since is skipped: the next fit replaces it. */
async function auditFits(
  reader: Reader,
  requesterId: string,
  differences: Differences,
): Promise<void> {
  const { fits } = await fitsOf(reader, { requesterId });
  const stored = await storedInstruments(
    reader,
    fits.map(({ id }) => id),
  );
  const currentBases = new Set([...stored.values()].map(({ basis }) => basis));
  for (const { id, fit, scatter, basis } of fits) {
    if (!currentBases.has(basis) || (fit === null && !stored.has(id))) continue;
    if (!isClose(fromJsonColumn(stored.get(id)?.fit ?? null), fromJsonColumn(fit)))
      differences.add(id, 'has a fit that differs from its hours');
    if (!isClose(fromJsonColumn(await storedScatterOf(reader, id)), fromJsonColumn(scatter)))
      differences.add(id, 'has a scatter that differs from its hours');
  }
}

/** Totals that the job is about to replace are skipped. */
async function auditTotals(
  reader: Reader,
  requesterId: string,
  differences: Differences,
): Promise<void> {
  const throughSeq = await totalledThroughSeq(reader, requesterId);
  if (throughSeq === 0 || (await isFitOwed(reader, requesterId))) return;
  const { rows, isWhole } = await totalsOf(reader, requesterId, throughSeq);
  if (!isWhole) return;
  const page = { afterSeq: undefined, limit: rows.length + 1, descending: false };
  const stored = await listTotals(reader, { requesterId }, page);
  if (stored.length !== rows.length)
    differences.add(requesterId, 'has totals for other instruments than its plans have');
  else for (const [at, row] of rows.entries()) differences.compare(row.id, stored[at], row);
}

export async function auditCorrections(reader: Reader, differences: Differences): Promise<void> {
  for await (const stations of pagesOf((page) => listStations(reader, undefined, page))) {
    for (const station of stations) {
      const readingCount = await countStationReadings(reader, station.seq);
      differences.compare(station.id, station, { readingCount });
    }
  }
  for (const requesterId of await requestersWithPlans(reader)) {
    await auditTotals(reader, requesterId, differences).catch((error: Error) =>
      differences.add(requesterId, `has totals that cannot be recomputed: ${error.message}`),
    );
  }
  for (const requesterId of await requestersWithFits(reader)) {
    await auditFits(reader, requesterId, differences).catch((error: Error) =>
      differences.add(requesterId, `has fits that cannot be recomputed: ${error.message}`),
    );
  }
}
