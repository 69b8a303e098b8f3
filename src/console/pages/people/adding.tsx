// What follows when somebody is added, whatever her role.
import { announce } from '../../lib/news.js';
import { api, deployment, is } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { CheckField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';
import { firstKeyOf, type Group, type ShownKey } from './keys.js';

export function InviteField(): View {
  return deployment.mailOn ? <CheckField name="invite" label="Invite her by mail" initial /> : null;
}

/** Invites her if the form says so, and returns her key if there is one to show. */
export async function letIn(
  group: Group,
  added: { id: string; email?: string | null; apiKey: string | null },
  values: Values,
): Promise<ShownKey | undefined> {
  const { id, email } = added;
  if (email && values.checked('invite')) {
    await api.post(`/v1/${group}/{id}/invitations`, { id, idempotencyKey: `invite ${id}` });
    announce(`An invitation is on its way to ${email}.`);
  }
  return is('admin') ? firstKeyOf(group, added) : undefined;
}
