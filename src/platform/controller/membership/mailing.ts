import type { Config } from '../../../config.js';
import type { Scope } from '../../../db/database.js';
import { type Words, wordsIn } from '../../../languages/words.js';
import { type NewMail, queueMails } from '../../people/mail/queue.js';
import { findRecipients, type Recipient } from '../../people/mail/store.js';

/**
 * Returns those whom it reaches. Unsubscribing stops all of a campaign's mail, even what carries a
 * sign-in link.
 */
export async function mailMembers(
  scope: Scope,
  config: Config,
  campaignId: string,
  members: { workerId: string }[],
  letterIn: (words: Words) => NewMail,
): Promise<Recipient[]> {
  if (!config.mail) return [];
  const workerIds = members.map(({ workerId }) => workerId);
  const reached = (await findRecipients(scope.tx, workerIds, campaignId)).filter(
    ({ notices }) => notices,
  );
  await queueMails(
    scope,
    reached.map((to) => ({ ...letterIn(wordsIn(to.language)), to, senderId: campaignId })),
  );
  return reached;
}
