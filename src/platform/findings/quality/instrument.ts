import type { Actor } from '../../../core/actor.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { requireInstrument } from '../../sensing/instruments/identity.js';

export const readInstrument = databaseTask(
  import.meta.url,
  'readInstrument',
  async (db, { actor, id }: { actor: Actor; id: string }) => {
    const { requesterId, workerId, deviceId, plans } = await requireInstrument(db, actor, id);
    return { requesterId, workerId, deviceId, planSeqs: plans.map(({ seq }) => seq) };
  },
);
