// The way of a push: shared out, screened like an upload, and stored in one commit with the news
// that its device was seen.
import { groupBy, toJsonColumn } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import type { Transaction } from '../../../db/database.js';
import { Flaw } from '../../../formats/flaw.js';
import { readPush } from '../../../formats/push/messages.js';
import { refuseSuspended } from '../../../http/auth.js';
import type { Receipt } from '../../../http/idempotency.js';
import { parseJsonBody } from '../../../http/json-body.js';
import { SharedWrites } from '../../../http/shared-writes.js';
import type { Services } from '../../feature.js';
import { takeRoundLock } from '../../market/rounds/service.js';
import type { UploadResult } from '../readings/schemas.js';
import { screenRows } from '../readings/screen.js';
import { type CheckedUpload, showsTimelyStart } from '../readings/service.js';
import { rulesOf, SHARED_WRITE_ROWS, storeUploads } from '../readings/uploads.js';
import { distribute } from './distribute.js';
import {
  describePush,
  latestPushColumn,
  recentFieldsColumn,
  recentFieldsWith,
} from './field-history.js';
import type { FieldChoice, PushedField, PushResult } from './schemas.js';
import {
  offeredSensorsOf,
  type PushMemory,
  recordSightings,
  type Sighting,
  targetsOf,
} from './store.js';
import type { DeviceCaller } from './tokens.js';

// A reading this close to its arrival comes from a clock that is right.
const LIVE_MS = 10 * 60_000;
// An upload's advice for this is a query parameter, which a push does not have.
const NO_POSITION = new Flaw(
  'push_no_position',
  'The task has an area, and the push has no position. Give the device a location.',
).told();

/** A device keeps no values of its reason, so that of a push has none. */
interface PushProblem {
  code?: string;
  reason?: string;
  detail: string;
}

const told = ({ code, detail, extras }: Problem): PushProblem => ({
  code,
  detail,
  reason: extras.reason,
});

interface CheckedPush {
  caller: DeviceCaller;
  arrivalMs: number;
  uploads: (CheckedUpload & { field: string })[];
  fields: PushedField[];
  memory: PushMemory;
  unused: string[];
  /** What was found wrong before the write. */
  problem?: PushProblem;
  fieldChoices: FieldChoice[];
}

type Outcome = UploadResult | Problem;

const roundIdsOf = (uploads: CheckedUpload[]): string[] =>
  [...new Set(uploads.map(({ target }) => target.roundId))].sort();

/** A device pushes all day, and a plan may cover a part of it. That is nothing to mend. */
function problemOf(
  { upload }: CheckedUpload,
  outcome: Outcome,
  arrivalMs: number,
): PushProblem | undefined {
  if (outcome instanceof Problem) return told(outcome);
  if (outcome.problems.length === 0) return undefined;
  const isLive = upload.rows.timesMs.every((timeMs) => Math.abs(timeMs - arrivalMs) <= LIVE_MS);
  return outcome.problems.find(({ code }) => !isLive || code !== 'outside_window');
}

function conclude(push: CheckedPush, outcomes: Outcome[]): [PushResult, Sighting] {
  const plans: PushResult['plans'] = [];
  const fields = new Map(push.fields.map((field) => [field.name, field]));
  let { problem } = push;
  push.uploads.forEach((upload, index) => {
    const outcome = outcomes[index];
    if (!(outcome instanceof Problem))
      for (const row of outcome.problems)
        if (row.code === 'no_position') Object.assign(row, NO_POSITION);
    problem ??= problemOf(upload, outcome, push.arrivalMs);
    // A plan that has ended since the push arrived takes none of it.
    const { accepted, duplicates, rejected, problems } =
      outcome instanceof Problem
        ? { accepted: 0, duplicates: 0, rejected: upload.upload.rows.timesMs.length, problems: [] }
        : outcome;
    plans.push({ planId: upload.planId, accepted, duplicates, rejected, problems });
    const field = fields.get(upload.field)!;
    const use = accepted + duplicates > 0 || field.use === 'reading' ? 'reading' : 'rejected';
    fields.set(field.name, { ...field, use, planIds: [...field.planIds, upload.planId] });
  });
  const unusedColumns = [...fields.values()]
    .filter(({ use }) => use === 'unused')
    .map(({ name }) => name);
  return [
    { plans, unused: push.unused, unusedColumns },
    {
      id: push.caller.device.id,
      lastSeenAtMs: push.arrivalMs,
      lastProblem: problem?.detail ?? null,
      lastProblemCode: problem?.reason ?? problem?.code ?? null,
      fieldChoices: push.fieldChoices.length > 0 ? toJsonColumn(push.fieldChoices) : null,
      latestPush: latestPushColumn([...fields.values()]),
      ...push.memory,
    },
  ];
}

export class Pushes {
  readonly #writes: SharedWrites<CheckedPush, PushResult>;

  constructor(private readonly services: Services) {
    this.#writes = new SharedWrites(services.db, services.clock, {
      groupOf: ({ uploads }) =>
        uploads.every(({ upload }) => upload.passed.length <= SHARED_WRITE_ROWS)
          ? roundIdsOf(uploads).join()
          : undefined,
      // Not the device: a plan may pass from one of her devices to another at any moment.
      recordOf: ({ caller }) => caller.id,
      work: (tx, pushes) => this.#store(tx, pushes),
    });
  }

  /** Resolves once the readings are on disk. */
  async receive(caller: DeviceCaller, bytes: Buffer, receipt?: Receipt): Promise<PushResult> {
    const arrivalMs = this.services.clock.nowMs();
    let push: CheckedPush;
    try {
      push = await this.#check(caller, bytes, arrivalMs);
    } catch (error) {
      if (!(error instanceof Problem) || error.status >= 500) throw error;
      // Nobody reads a device's answers, so its owner must find the refusal on its page.
      const { recentFields, gpsTimeMs } = caller.device;
      const empty = { uploads: [], fields: [], unused: [], fieldChoices: [] };
      const refused = { ...empty, caller, arrivalMs, memory: { recentFields, gpsTimeMs } };
      await this.#writes.add({ ...refused, problem: told(error) }, undefined);
      throw error;
    }
    // Two devices of one worker may count their pushes alike.
    return this.#writes.add(push, receipt && { ...receipt, key: `${caller.keyId} ${receipt.key}` });
  }

  async #check(caller: DeviceCaller, bytes: Buffer, arrivalMs: number): Promise<CheckedPush> {
    const { db } = this.services;
    const { device } = caller;
    refuseSuspended(caller, 'POST');
    const push = readPush(parseJsonBody(bytes), device.gpsTimeMs);
    const recent = recentFieldsWith(push, device.recentFields, arrivalMs);
    const plans = await targetsOf(db, device.id);
    const offeredSensors = plans.length > 0 ? [] : await offeredSensorsOf(db, device.id);
    const { shares, unused, questions } = distribute(
      push,
      device,
      { plans, offeredSensors, recent },
      arrivalMs,
    );
    const uploads = shares.map(({ plan, field, rows }) => ({
      field,
      planId: plan.id,
      worker: caller,
      target: plan,
      upload: screenRows(rows, rulesOf(plan.id, plan, arrivalMs)),
      arrivalMs,
    }));
    return {
      caller,
      arrivalMs,
      uploads: uploads.filter((sent) => sent.target.status === 'active' || showsTimelyStart(sent)),
      fields: describePush(push, device.lat !== null),
      memory: { recentFields: recentFieldsColumn(recent), gpsTimeMs: push.gpsTimeMs },
      unused,
      problem:
        push.messages.find(({ fault }) => fault)?.fault ??
        (questions[0] && new Flaw('push_field', questions[0].detail)),
      fieldChoices: questions.map(({ sensor, candidates }) => ({ sensor, candidates })),
    };
  }

  async #store(tx: Transaction, pushes: CheckedPush[]): Promise<PushResult[]> {
    const uploads = pushes.flatMap((push) => push.uploads);
    const byRound = groupBy(uploads, ({ target }) => target.roundId);
    const roundIds = [...byRound.keys()].sort();
    // Every round's lock comes before any row's.
    if (roundIds.length > 1) for (const id of roundIds) await takeRoundLock(tx, id, 'shared');
    const outcomes = new Map<CheckedUpload, Outcome>();
    for (const roundId of roundIds) {
      const ofRound = byRound.get(roundId)!;
      const stored = await storeUploads(tx, ofRound, this.services.metrics).catch(refusalOfOne);
      ofRound.forEach((upload, index) => outcomes.set(upload, stored[index]));
    }
    const concluded = pushes.map((push) =>
      conclude(
        push,
        push.uploads.map((upload) => outcomes.get(upload)!),
      ),
    );
    await recordSightings(
      tx,
      concluded.map(([, sighting]) => sighting),
    );
    return concluded.map(([result]) => result);
  }
}

/** A lone upload's refusal is thrown. A push's rows are one chunk, so none was stored before it. */
function refusalOfOne(error: unknown): Outcome[] {
  if (error instanceof Problem && error.code !== 'unavailable') return [error];
  throw error;
}
