// Fits a requester's instruments on a thread, and stores what came out.
import { type Actor, SYSTEM } from '../../../core/actor.js';
import type { Reader, Scope } from '../../../db/database.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import { type Asker, JOB } from '../../../jobs/threads.js';
import { type InstrumentFit, NO_FIT } from '../../../statistics/corrections.js';
import { fitFleet } from '../../../statistics/fleet.js';
import { highestEventSeq } from '../../events/read-store.js';
import { appendEvent } from '../../events/store.js';
import type { Services } from '../../feature.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { instrumentsOf } from '../../sensing/instruments/identity.js';
import {
  fitOf,
  lockInstrumentsOf,
  saveFits,
  storedInstruments,
} from '../../sensing/instruments/store.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { requireWhole } from '../campaign-results/survey.js';
import { bringFlagsUpToDate } from '../quality/checking.js';
import { basisOf, sightingsOf, toFleet } from './fleets.js';
import { fleetsOf, joinGathered } from './hours.js';
import { toScatterColumn } from './scatter.js';
import type { Calibration } from './schemas.js';

const STORED_DIGITS = 6;

export interface FitRequest {
  requesterId: string;
  /** Undefined takes all her sensors. */
  sensor?: string;
  /** Spares the work where nothing that a stored fit was made from has changed. */
  keepsCurrent?: boolean;
}

interface Fits extends Gathered {
  afterEventSeq: number;
  /** Each fit as JSON. Null where nothing is known of the instrument. */
  fits: { id: string; fit: string | null; scatter: string | null; basis: string }[];
}

/** Digits past these are noise from the solver, and would make every fit look new. */
function toFitColumn(fit: InstrumentFit): string | null {
  const text = JSON.stringify(fit, (_, value: unknown) =>
    typeof value === 'number' && !Number.isInteger(value)
      ? Number(value.toPrecision(STORED_DIGITS))
      : value,
  );
  return text === JSON.stringify(NO_FIT) ? null : text;
}

export async function fitsOf(
  reader: Reader,
  { requesterId, sensor, keepsCurrent }: FitRequest,
): Promise<Fits> {
  const afterEventSeq = await highestEventSeq(reader);
  const quantity = sensor === undefined ? undefined : quantityOf(sensor);
  const [gathered, fits]: [Gathered[], Fits['fits']] = [[], []];
  for (const fleet of fleetsOf(await instrumentsOf(reader, { requesterId }))) {
    if (quantity !== undefined && fleet[0].quantity !== quantity) continue;
    const ids = fleet.map(({ id }) => id);
    const sightings = await sightingsOf(reader, fleet);
    gathered.push(sightings);
    const stored = await storedInstruments(reader, ids);
    const input = toFleet(fleet, sightings, stored);
    const basis = basisOf(fleet, input);
    if (keepsCurrent && stored.size > 0 && [...stored.values()].every((one) => one.basis === basis))
      continue;
    for (const [index, fit] of fitFleet(input).entries()) {
      const scatter = toScatterColumn(fleet[index], sightings.stations);
      fits.push({ id: ids[index], fit: toFitColumn(fit), scatter, basis });
    }
  }
  return { ...joinGathered(gathered), afterEventSeq, fits };
}

export const fitInstruments = databaseTask(
  import.meta.url,
  'fitInstruments',
  (db, request: FitRequest): Promise<Fits> => db.snapshot((reader) => fitsOf(reader, request)),
);

async function storeFits(
  scope: Scope,
  requesterId: string,
  { fits, afterEventSeq }: Fits,
): Promise<Calibration> {
  const { tx } = scope;
  await lockInstrumentsOf(tx, requesterId);
  const stored = await storedInstruments(
    tx,
    fits.map(({ id }) => id),
  );
  const rows = fits
    .filter(({ id, fit }) => fit !== null || stored.has(id))
    .filter(({ id }) => (stored.get(id)?.fittedAfterEventSeq ?? 0) <= afterEventSeq)
    .map((row) => ({ ...row, requesterId, fittedAfterEventSeq: afterEventSeq }));
  await saveFits(tx, rows, stored);

  let changedCount = 0;
  for (const row of rows) {
    const before = stored.get(row.id);
    const after = { manual: null, ...before, ...row };
    const [old, fresh] = [before, after].map((one) => JSON.stringify(fitOf(one).correction));
    if (old !== fresh) changedCount++;
    stored.set(row.id, after);
  }
  if (changedCount > 0) {
    const event = { subjectId: requesterId, partyId: requesterId, data: { changedCount } };
    await appendEvent(scope, { type: 'calibration.changed', ...event });
  }
  const inForce = [...stored.values()].map(fitOf);
  return {
    instrumentCount: fits.length,
    correctedCount: inForce.filter(({ correction }) => correction).length,
    anchoredCount: inForce.filter(({ anchored }) => anchored).length,
  };
}

/** Resolves once results show the fit. Without a `caller`, it is a job's work. */
export async function calibrate(
  services: Services,
  request: FitRequest,
  caller?: { actor: Actor; asker: Asker },
): Promise<Calibration> {
  const { db, clock } = services;
  await bringFlagsUpToDate(services, request.requesterId, { onlySettled: !caller });
  const [kind, asker] = caller
    ? (['reporting', caller.asker] as const)
    : (['fitting', JOB] as const);
  const fits = await readOnThread(services, kind, fitInstruments, request, asker);
  await requireWhole(services, fits);
  const actor = caller?.actor ?? SYSTEM;
  return db.write((tx) =>
    storeFits({ tx, actor, nowMs: clock.nowMs() }, request.requesterId, fits),
  );
}
