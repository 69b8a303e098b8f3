// What needs a person, each with the action that mends it.
import type { Schemas } from '../../../client/index.js';
import { dates } from '../../lib/format.js';
import { is, may } from '../../lib/session.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { Deposit } from '../money/deposit.js';
import type { ListedCampaign } from './campaign.js';
import { WriteToMembers } from './messages.js';

type Attention = Schemas['Attention'];

const URGENT = ['balance_short', 'day_failed', 'mail_stopped'];
const PAGES: Record<string, string> = {
  round: '/rounds',
  worker: '/workers',
  device: '/devices',
  plan: '/plans',
  dispute: '/disputes',
};

const withDates = (text: string): string =>
  text.replace(/\b\d{4}-\d\d-\d\d\b/g, (date) => dates(date));

function Mend({ campaign, item }: { campaign: ListedCampaign; item: Attention }): View {
  const { id, requesterId } = campaign;
  const link = (href: string, text: string): View => (
    <a class="button" href={href}>
      {text}
    </a>
  );
  switch (item.action.kind) {
    case 'deposit':
      return is('finance') ? <Deposit id={requesterId!} cents={item.action.amountCents} /> : null;
    case 'write_to_members':
      return (
        <WriteToMembers id={id} state={item.kind === 'silent_members' ? 'silent' : 'invited'} />
      );
    case 'invite_people':
      return is('coordinator') ? link(`/campaigns/${id}/invite`, 'Invite people') : null;
    case 'mend_mail':
    case 'correct_addresses':
      return is('coordinator') ? link('/mail', 'See the mail') : null;
    case 'rule_on_disputes':
      return may('coordinator') ? link('/disputes', 'See the disputes') : null;
    default:
      // Its subjects link to where it is mended.
      return null;
  }
}

function Subjects({ item: { subjects, count } }: { item: Attention }): View {
  const named = subjects.filter(({ type }) => type !== 'campaign' && type !== 'requester');
  if (named.length === 0) return null;
  return (
    <p class="subjects">
      {named.map(({ type, id, name }) =>
        PAGES[type] ? (
          <a key={id} href={`${PAGES[type]}/${id}`}>
            {name}
          </a>
        ) : (
          <span key={id}>{name}</span>
        ),
      )}
      {count > named.length && <span>and others</span>}
    </p>
  );
}

export function AttentionList({
  campaign,
  attention,
}: {
  campaign: ListedCampaign;
  attention: Attention[];
}): View {
  if (attention.length === 0) return <Notice tone="good">Nothing needs your attention.</Notice>;
  return (
    <ul class="attention" aria-label="What needs attention">
      {attention.map((item) => (
        <li key={item.kind} class={`notice ${URGENT.includes(item.kind) ? 'bad' : 'warn'}`}>
          <div>
            <p>
              <strong>{withDates(item.detail)}</strong> {withDates(item.action.detail)}
            </p>
            <Subjects item={item} />
          </div>
          <Mend campaign={campaign} item={item} />
        </li>
      ))}
    </ul>
  );
}
