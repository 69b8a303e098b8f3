import type { Scope } from '../../../db/database.js';
import { appendEvent } from '../../events/store.js';
import { keepPlansWithPhone } from '../../market/plans/store.js';
import { refuseErased } from '../../people/participants/erased.js';
import { requireParticipant } from '../../people/participants/service.js';
import { setPhoneIndex } from '../../people/participants/store.js';

/** Plans with readings stay with the old phone. False if it had none, so that nothing changed. */
export async function startNewPhone(scope: Scope, workerId: string): Promise<boolean> {
  const { tx, actor } = scope;
  await tx.lockRows('participants', [workerId]);
  const worker = await requireParticipant(tx, actor, 'worker', workerId);
  refuseErased(worker);
  if ((await keepPlansWithPhone(tx, workerId, worker.phoneIndex)) === 0) return false;
  await setPhoneIndex(tx, workerId, worker.phoneIndex + 1);
  await appendEvent(scope, {
    type: 'worker.phone_changed',
    subjectId: workerId,
    partyId: workerId,
  });
  return true;
}
