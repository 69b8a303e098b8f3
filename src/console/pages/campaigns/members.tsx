// A campaign's members, for staff.
import type { Schemas } from '../../../client/index.js';
import { dates, duration, money, time } from '../../lib/format.js';
import { useChoice } from '../../lib/router.js';
import { api, is } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import { choicesOf, Filter } from '../../ui/fields.js';
import { Badge, Card } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import type { Campaign } from './campaign.js';
import { CampaignFrame } from './frame.js';
import { Enrol } from './invite.js';

type Member = Schemas['Member'];

const STATES = ['invited', 'active', 'away', 'silent', 'left'] as const;
const SORTS = ['name', 'hours', 'pay'] as const;

function noteOn({ state, awayUntil, needsConsent, enrolledById, consentedAt }: Member): string {
  if (needsConsent) return 'Has not accepted the new terms';
  if (state === 'invited' || state === 'left') return '';
  if (state === 'away') return `Until ${dates(awayUntil!)}`;
  if (state === 'silent') return 'Gets no plans until she answers';
  if (consentedAt) return `Accepted the terms ${time(consentedAt)}`;
  return enrolledById ? 'Enrolled by staff' : '';
}

function MemberSteps({ campaign, member }: { campaign: Campaign; member: Member }): View {
  const { workerId, name, state } = member;
  if (state === 'left') return null;
  return (
    <div class="actions">
      {state === 'invited' && !(member.needsConsent && !member.enrolledById) && (
        <Enrol campaign={campaign} person={{ id: workerId, name }} />
      )}
      <Action
        label="Remove"
        title={`Remove ${name}`}
        danger
        onSubmit={() =>
          api.delete('/v1/campaigns/{id}/members/{workerId}', { id: campaign.id, workerId })
        }
      >
        <p>
          She gets no more plans. Those that have not begun go to others. She needs a new invitation
          to come back.
        </p>
      </Action>
    </div>
  );
}

function MemberTable({ campaign }: { campaign: Campaign }): View {
  const { id } = campaign;
  const [stateFilter, sortFilter] = [useChoice('state', STATES), useChoice('sort', SORTS)];
  const [[state], [sort]] = [stateFilter, sortFilter];
  const query = { state, sort, order: sort === 'name' ? 'asc' : 'desc' } as const;
  const mayManage = is('coordinator') && campaign.status !== 'ended';
  const tools = (
    <>
      <Filter label="State" choices={choicesOf('Any state', STATES)} state={stateFilter} />
      <Filter
        label="Order"
        choices={[
          ['', 'Newest first'],
          ['name', 'By name'],
          ['hours', 'Most hours first'],
          ['pay', 'Most pay first'],
        ]}
        state={sortFilter}
      />
      <Download
        file="members.csv"
        read={() =>
          api.download('/v1/campaigns/{id}/members', { id, query: { ...query, ...READABLE_CSV } })
        }
      >
        CSV
      </Download>
      {mayManage && (
        <a class="button primary" href={`/campaigns/${id}/invite`}>
          Invite people
        </a>
      )}
    </>
  );
  return (
    <Card title="Members" note="Hours and pay are of the days that are paid." actions={tools}>
      <PagedTable
        label="Members"
        empty={state ? 'Nobody is in this state.' : 'Nobody is invited yet.'}
        inputs={[query]}
        read={(paging) =>
          api.get('/v1/campaigns/{id}/members', { id, query: { ...paging, ...query } })
        }
        columns={[
          ['Name', ({ workerId, name }) => <a href={`/workers/${workerId}`}>{name}</a>],
          [
            'State',
            (member) => (
              <>
                <Badge status={member.state} />
                <small class="muted">{noteOn(member)}</small>
              </>
            ),
          ],
          ['Planned', ({ plannedSeconds }) => duration(plannedSeconds), 'number'],
          ['Measured', ({ deliveredSeconds }) => duration(deliveredSeconds), 'number'],
          ['Paid', ({ paidCents }) => money(paidCents), 'number'],
          mayManage && ['Change', (member) => <MemberSteps campaign={campaign} member={member} />],
        ]}
      />
    </Card>
  );
}

export function CampaignMembers({ id }: { id: string }): View {
  return (
    <CampaignFrame id={id} tab="/members">
      {(campaign) => <MemberTable campaign={campaign} />}
    </CampaignFrame>
  );
}
