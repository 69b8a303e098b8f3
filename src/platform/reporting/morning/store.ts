// The morning page reads a day's stored figures, and plans only of the latest days. So it does not
// slow down as a campaign's history grows.
import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import { TIME_FIELDS, type Times } from '../../controller/campaigns/store.js';
import { plansWithTerms } from '../../market/plans/store.js';
import type { TimedPlan } from '../../market/plans/periods.js';

type Named = { id: string; name: string };

/** The latest comes first. */
export function latestDaysOf(
  reader: Reader,
  campaignId: string,
  count: number,
  lastDate?: string,
): Promise<Row<'campaignDays'>[]> {
  return reader.all(
    query
      .selectFrom('campaignDays')
      .selectAll()
      .where('campaignId', '=', campaignId)
      .$if(lastDate !== undefined, (days) => days.where('date', '<=', lastDate!))
      .orderBy('date', 'desc')
      .limit(count),
  );
}

/** Its places, and those that it had on earlier days. */
export function placeTotalsOf(reader: Reader, campaignId: string): Promise<(Named & Times)[]> {
  return reader.all(
    query
      .selectFrom('places')
      .select(['id', 'name', ...TIME_FIELDS])
      .where('campaignId', '=', campaignId)
      .where((eb) => eb('removedAtMs', 'is', null).or('wantedSeconds', '>', 0))
      .orderBy('seq'),
  );
}

export type DevicePlan = TimedPlan &
  Pick<Row<'plans'>, 'lastReadingAtMs'> &
  Pick<Row<'devices'>, 'name' | 'lastSeenAtMs' | 'lastProblem'> & { deviceId: string };

/** The plans in these rounds of the devices that active members still name. */
export async function devicePlansIn(reader: Reader, roundIds: string[]): Promise<DevicePlan[]> {
  if (roundIds.length === 0) return [];
  return reader.all(
    plansWithTerms
      .innerJoin('members', (join) =>
        join
          .onRef('members.workerId', '=', 'plans.workerId')
          .onRef('members.campaignId', '=', 'rounds.campaignId'),
      )
      .innerJoin('devices', 'devices.id', 'members.deviceId')
      .select(['startsAtMs', 'periods', 'hours', 'timezone', 'lastReadingAtMs'])
      .select(['devices.id as deviceId', 'devices.name', 'lastSeenAtMs', 'lastProblem'])
      .where('plans.roundId', 'in', roundIds)
      .where('plans.status', '<>', 'declined')
      .where('members.state', '=', 'active')
      .orderBy('plans.seq'),
  );
}

/** Active members whose device was removed, or no longer has a location. */
export function membersWithoutDevice(reader: Reader, campaignId: string): Promise<Named[]> {
  return reader.all(
    query
      .selectFrom('members')
      .innerJoin('participants', 'participants.id', 'members.workerId')
      .leftJoin('devices', 'devices.id', 'members.deviceId')
      .select(['participants.id', 'participants.name'])
      .where('campaignId', '=', campaignId)
      .where('state', '=', 'active')
      .where('devices.lat', 'is', null)
      .orderBy('members.seq'),
  );
}

/** A round is settled only once its disputes are over. Each is named by its place. */
export function openDisputesOf(reader: Reader, campaignId: string): Promise<Named[]> {
  const unsettled = query
    .selectFrom('campaignDays')
    .select('roundId')
    .where('campaignId', '=', campaignId)
    .where('status', '<>', 'settled');
  return reader.all(
    query
      .selectFrom('disputes')
      .innerJoin('tasks', 'tasks.id', 'disputes.taskId')
      .select(['disputes.id', 'title as name'])
      .where('disputes.roundId', 'in', unsettled)
      .where('disputes.status', '=', 'open')
      .orderBy('disputes.seq'),
  );
}

/** Plans with a flag raised since then, that nobody has acted on. Each is named by its place. */
export function newlyFlaggedPlansOf(
  reader: Reader,
  campaignId: string,
  { firstDate, sinceMs }: { firstDate: string; sinceMs: number },
): Promise<Named[]> {
  const roundIds = query
    .selectFrom('campaignDays')
    .select('roundId')
    .where('campaignId', '=', campaignId)
    .where('date', '>=', firstDate);
  return reader.all(
    query
      .selectFrom('flags')
      .innerJoin('plans', 'plans.seq', 'flags.planSeq')
      .innerJoin('tasks', 'tasks.id', 'flags.taskId')
      .leftJoin('disputes', 'disputes.planId', 'plans.id')
      .select(['plans.id', 'title as name'])
      .distinct()
      .where('flags.roundId', 'in', roundIds)
      .where('flags.createdAtMs', '>=', sinceMs)
      .where('putBackAtMs', 'is', null)
      .where('excludedAtMs', 'is', null)
      .where('disputes.id', 'is', null)
      .orderBy('plans.id'),
  );
}

/** Members for whose present address the mail server lately refused a mail. */
export function membersWithRefusedMail(
  reader: Reader,
  campaignId: string,
  nowMs: number,
): Promise<Named[]> {
  return reader.all(
    query
      .selectFrom('mails')
      .innerJoin('participants', 'participants.id', 'mails.participantId')
      .select(['participants.id', 'name'])
      .distinct()
      .where('mails.status', '=', 'failed')
      .where('expiresAtMs', '>', nowMs)
      .whereRef('address', '=', 'email')
      .where((eb) =>
        eb.exists(
          eb
            .selectFrom('members')
            .select('members.id')
            .where('campaignId', '=', campaignId)
            .whereRef('workerId', '=', 'participants.id')
            .where('state', '<>', 'left'),
        ),
      )
      .orderBy('participants.id'),
  );
}

/** Those that have started, and not ended before that moment. */
export function campaignsUnderWay(reader: Reader, sinceMs: number): Promise<Row<'campaigns'>[]> {
  return reader.all(
    query
      .selectFrom('campaigns')
      .selectAll()
      .where('startedAtMs', 'is not', null)
      .where((eb) => eb('endedAtMs', 'is', null).or('endedAtMs', '>=', sinceMs)),
  );
}

/** The staff who can act on a morning page. */
export async function coordinatorIds(reader: Reader): Promise<string[]> {
  const staff = await reader.all(
    query
      .selectFrom('participants')
      .select('id')
      .where('role', '=', 'operator')
      .where('staffRole', 'in', ['coordinator', 'admin'])
      .where('suspended', '=', 0),
  );
  return staff.map(({ id }) => id);
}

export function findMorningMail(
  reader: Reader,
  campaignId: string,
): Promise<Row<'morningMails'> | undefined> {
  return reader.get(
    query.selectFrom('morningMails').selectAll().where('campaignId', '=', campaignId),
  );
}

export async function saveMorningMail(tx: Transaction, mail: Row<'morningMails'>): Promise<void> {
  const insert = query.insertInto('morningMails').values(mail);
  await tx.run(insert.onConflict((conflict) => conflict.column('campaignId').doUpdateSet(mail)));
}

export async function hasAtMost(
  reader: Reader,
  table: 'members' | 'places',
  campaignId: string,
  count: number,
): Promise<boolean> {
  const rows = query.selectFrom(table).select('seq').where('campaignId', '=', campaignId);
  return (await reader.get(rows.limit(1).offset(count))) === undefined;
}
