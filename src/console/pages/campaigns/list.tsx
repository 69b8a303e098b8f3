// A manager's campaigns: those that run, in full, and then all of them.
import { dates, money } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, is, may } from '../../lib/session.js';
import { PartyName } from '../../ui/names.js';
import { Badge, Card, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { payText } from './campaign.js';
import { Morning } from './morning.js';

/** The others are in the list below them. */
const SHOWN_IN_FULL = 5;

export function RunningCampaigns(): View {
  const query = { status: 'running', order: 'desc', limit: SHOWN_IN_FULL } as const;
  const running = useLoad(() => api.get('/v1/campaigns', { query }), []).data?.items ?? [];
  return (
    <>
      {running.map((campaign) => (
        <Card
          key={campaign.id}
          title={campaign.name}
          note={`${dates(campaign.startsOn, campaign.endsOn)} · ${payText(campaign)}`}
          actions={
            <a class="button" href={`/campaigns/${campaign.id}`}>
              Open the campaign
            </a>
          }
        >
          <Morning campaign={campaign} />
        </Card>
      ))}
    </>
  );
}

export function Campaigns(): View {
  return (
    <Page
      title="Campaigns"
      lead="Say what to measure, where and when, and on what budget. A campaign then plans and pays its members each day."
      actions={
        may('admin') && (
          <a class="button primary" href="/campaigns/new">
            New campaign
          </a>
        )
      }
    >
      <RunningCampaigns />
      <Card title="All campaigns">
        <PagedTable
          label="Campaigns"
          empty="There are no campaigns yet."
          read={(paging) => api.get('/v1/campaigns', { query: { ...paging, order: 'desc' } })}
          columns={[
            ['Campaign', ({ id, name }) => <a href={`/campaigns/${id}`}>{name}</a>],
            ['Days', ({ startsOn, endsOn }) => dates(startsOn, endsOn), 'wide'],
            ['State', ({ status }) => <Badge status={status} />],
            is('operator') && [
              'Paid by',
              ({ requesterId }) => <PartyName role="requester" id={requesterId!} />,
            ],
            ['Budget', ({ budgetCents }) => money(budgetCents), 'number'],
          ]}
        />
      </Card>
    </Page>
  );
}
