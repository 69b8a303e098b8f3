import type { Config } from '../../../config.js';
import type { Scope } from '../../../db/database.js';
import { deleteLinksOf } from '../links/store.js';
import { dropLinkMailsOf } from '../mail/store.js';
import { keepingAnAdmin } from '../participants/admins.js';
import { endKeys } from '../participants/keys.js';
import { type Change, changeParticipant } from '../participants/service.js';
import { listUnrevokedKeys, type Person } from '../participants/store.js';

/** A suspended party may still read. Staff can read everything, so they lose their keys instead. */
export function changeStaff(
  scope: Scope,
  config: Config,
  id: string,
  change: Change,
): Promise<Person> {
  const { tx } = scope;
  return keepingAnAdmin(scope, config, async () => {
    const member = await changeParticipant(scope, 'operator', id, change);
    if (member.suspended) {
      await endKeys(scope, await listUnrevokedKeys(tx, id));
      await dropLinkMailsOf(tx, [id]);
      await deleteLinksOf(tx, id);
    }
    return member;
  });
}
