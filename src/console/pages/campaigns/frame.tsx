// What a manager's pages of one campaign share: its head, its steps and its tabs.
import { counted, dates, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, is, may } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { Links, Page } from '../../ui/page.js';
import type { Content, View } from '../../ui/types.js';
import { addDays, type Campaign, payText } from './campaign.js';

const PLANS_GO_ON = 'Plans that members have already are carried out and paid.';

function Steps({ campaign: { id, status } }: { campaign: Campaign }): View {
  if (status === 'ended') return null;
  return (
    <>
      {may('admin') && (
        <a class="button" href={`/campaigns/${id}/edit`}>
          Change
        </a>
      )}
      {status === 'running' && (
        <Action
          label="Pause"
          title="Pause the campaign"
          needs="coordinator"
          onSubmit={(_, once) => api.post('/v1/campaigns/{id}/pause', { id, ...once })}
        >
          <p>No more days are planned until a coordinator resumes it. {PLANS_GO_ON}</p>
        </Action>
      )}
      {status === 'paused' && is('coordinator') && (
        <Action
          label="Resume"
          title="Resume the campaign"
          primary
          onSubmit={(_, once) => api.post('/v1/campaigns/{id}/resume', { id, ...once })}
        >
          <p>It goes on from tomorrow. What is left of the budget is spread over the days left.</p>
        </Action>
      )}
      <Action
        label="End"
        title="End the campaign"
        submit="End it for good"
        needs="coordinator"
        danger
        onSubmit={(_, once) => api.post('/v1/campaigns/{id}/end', { id, ...once })}
      >
        <p>This cannot be undone. {status !== 'draft' && PLANS_GO_ON}</p>
      </Action>
    </>
  );
}

function leadOf(campaign: Campaign): string {
  const { startsOn, endsOn, places, nextPlanAt } = campaign;
  return [
    dates(startsOn, endsOn),
    counted(places.length, 'place'),
    payText(campaign),
    nextPlanAt && `Next plans: ${time(nextPlanAt)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The results page's question for all of a campaign's days. */
function resultsOf({ id, sensor, timezone, startsOn, endsOn }: Campaign): string {
  // A day to spare on each side holds its days in any zone.
  const [since, until] = [addDays(startsOn, -1), addDays(endsOn, 2)].map(
    (date) => `${date}T00:00:00Z`,
  );
  return `/results?${new URLSearchParams({ campaignId: id, sensor, timezone, since, until })}`;
}

export function CampaignFrame({
  id,
  tab,
  children,
}: {
  id: string;
  tab: string;
  children: (campaign: Campaign) => Content;
}): View {
  const loaded = useLoad(() => api.get('/v1/campaigns/{id}', { id }), [id]);
  const base = `/campaigns/${id}`;
  function tabsOf(campaign: Campaign): [string, string][] {
    const tabs: Record<string, string | false | null> = {
      Overview: base,
      Members: is('operator') && `${base}/members`,
      Messages: `${base}/messages`,
      Languages: `${base}/languages`,
      Days: campaign.startedAt && `${base}/rounds`,
      Results: campaign.startedAt && resultsOf(campaign),
    };
    return Object.entries(tabs).flatMap(([text, href]) => (href ? [[href, text]] : []));
  }
  return (
    <Await of={loaded} title="Campaign">
      {(campaign) => (
        <Page
          title={campaign.name}
          status={campaign.status}
          back={['/campaigns', 'Campaigns']}
          lead={leadOf(campaign)}
          actions={<Steps campaign={campaign} />}
        >
          <Links label="This campaign" current={base + tab} links={tabsOf(campaign)} />
          {children(campaign)}
        </Page>
      )}
    </Await>
  );
}
