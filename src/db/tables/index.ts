import type { Insertable, Selectable, Updateable } from 'kysely';
import type { CampaignTables } from './campaigns.js';
import type { DeviceTables } from './devices.js';
import type { DisputeTables } from './disputes.js';
import type { InstrumentTables } from './instruments.js';
import type { FlagTables } from './flags.js';
import type { LedgerTables } from './ledger.js';
import type { MemberTables } from './members.js';
import type { OutboundTables } from './outbound.js';
import type { PayoutTables } from './payouts.js';
import type { PeopleTables } from './people.js';
import type { ResultTables } from './results.js';
import type { RoundTables } from './rounds.js';
import type { ScheduleTables } from './schedules.js';

export type Tables = LedgerTables &
  RoundTables &
  ScheduleTables &
  CampaignTables &
  MemberTables &
  DisputeTables &
  FlagTables &
  DeviceTables &
  InstrumentTables &
  OutboundTables &
  PeopleTables &
  PayoutTables &
  ResultTables;

export type TableName = keyof Tables;
export type Row<Table extends TableName> = Selectable<Tables[Table]>;
export type NewRow<Table extends TableName> = Insertable<Tables[Table]>;
export type RowChange<Table extends TableName> = Updateable<Tables[Table]> & { id: string };
