import type { Database } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { listRounds } from '../../market/rounds/store.js';
import { auditCampaigns } from './campaigns.js';
import { auditCorrections } from './corrections.js';
import { Differences } from './differences.js';
import { auditLedger } from './ledger.js';
import { auditRound } from './round.js';
import { auditTotals } from './totals.js';

export interface AuditReport {
  transferCount: number;
  roundCount: number;
  differences: string[];
}

/** Recomputes every balance, hold and settlement, at one moment. The service may be running. */
export function audit(db: Database): Promise<AuditReport> {
  return db.snapshot(async (reader) => {
    const differences = new Differences();
    const transferCount = await auditLedger(reader, differences);
    await auditTotals(reader, differences);
    let roundCount = 0;
    for await (const rounds of pagesOf((page) => listRounds(reader, undefined, page))) {
      for (const round of rounds) {
        // Damage may leave figures that the arithmetic refuses; the other rounds still get checked.
        await auditRound(reader, round, differences).catch((error: Error) =>
          differences.add(round.id, `cannot be recomputed: ${error.message}`),
        );
      }
      roundCount += rounds.length;
    }
    await auditCampaigns(reader, differences);
    await auditCorrections(reader, differences);
    return { transferCount, roundCount, differences: differences.found };
  });
}
