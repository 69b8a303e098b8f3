// Brings people into a campaign: from a list, or from among those who are known already.
import { counted, NONE } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { announce } from '../../lib/news.js';
import { useQuery } from '../../lib/router.js';
import { api, deployment } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { Card, Notice } from '../../ui/page.js';
import { Search } from '../../ui/search.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { AnswerFields, devicesOf, readAnswers } from '../member/answers.js';
import { ListImport } from '../people/import.js';
import type { Campaign } from './campaign.js';
import { CampaignFrame } from './frame.js';

const INVITED_AT_ONCE = 1000;

interface EnrolProps {
  campaign: Campaign;
  person: { id: string; name: string };
}

export function InviteList({ id }: { id: string }): View {
  return (
    <>
      {!deployment.mailOn && (
        <Notice tone="warn">
          This service sends no mail. People find their invitation when they sign in, with a link
          that an admin hands over from their page.
        </Notice>
      )}
      <ListImport
        campaignId={id}
        label="A list of people"
        hint="A spreadsheet or a CSV file, with their names and e-mail addresses. You see what it would do first."
        done={({ invited }) => `Invited ${counted(invited, 'person', 'people')}.`}
      />
    </>
  );
}

function EnrolFields({ campaign, person }: EnrolProps): View {
  const loaded = useLoad(() => devicesOf(campaign, person.id), [person.id], { live: false });
  return (
    <Await of={loaded}>{(devices) => <AnswerFields campaign={campaign} devices={devices} />}</Await>
  );
}

/** Only under a wage, since nobody can name a price for another. */
export function Enrol({ campaign, person }: EnrolProps): View {
  if (!campaign.pay.wageCentsPerHour) return null;
  return (
    <Action
      label="Enrol"
      title={`Enrol ${person.name}`}
      onSubmit={async (values) => {
        await api.put('/v1/campaigns/{id}/members/{workerId}', {
          id: campaign.id,
          workerId: person.id,
          body: readAnswers(values, campaign),
        });
        announce(`${person.name} is a member.`);
      }}
    >
      <p>Answer as she would. It is recorded as your doing, and not as her consent.</p>
      <EnrolFields campaign={campaign} person={person} />
    </Action>
  );
}

/** Nobody is invited twice, so it can be sent again after a failure. */
async function invite(id: string, people: { id: string }[]): Promise<void> {
  let invitedCount = 0;
  for (let from = 0; from < people.length; from += INVITED_AT_ONCE) {
    const workerIds = people.slice(from, from + INVITED_AT_ONCE).map((person) => person.id);
    const answer = await api.post('/v1/campaigns/{id}/invitations', { id, body: { workerIds } });
    invitedCount += answer.invited;
  }
  announce(
    invitedCount > 0
      ? `Invited ${counted(invitedCount, 'person', 'people')}.`
      : 'Nobody new was invited.',
  );
}

function KnownPeople({ campaign }: { campaign: Campaign }): View {
  const search = useQuery('q');
  const [q] = search;
  const tools = (
    <>
      <Search label="Name, address or reference" state={search} />
      <Action
        label={q ? 'Invite all who were found' : 'Invite everybody'}
        submit="Invite"
        onSubmit={async () => {
          const found = await api.all('/v1/workers', { query: { q } });
          await invite(
            campaign.id,
            found.filter(({ suspended }) => !suspended),
          );
        }}
      >
        <p>Those who are invited already, or are members, get no second invitation.</p>
      </Action>
    </>
  );
  return (
    <Card title="People who are known here" actions={tools}>
      <PagedTable
        label="People"
        empty={q ? 'Nobody was found.' : 'Nobody is known here yet.'}
        inputs={[q]}
        read={(paging) => api.get('/v1/workers', { query: { ...paging, q, order: 'desc' } })}
        only={({ suspended }) => !suspended}
        columns={[
          ['Name', ({ id, name }) => <a href={`/workers/${id}`}>{name}</a>],
          ['E-mail address', ({ email }) => email ?? NONE, 'wide'],
          [
            'Bring in',
            (person) => (
              <div class="actions">
                <Action
                  label="Invite"
                  title={`Invite ${person.name}`}
                  onSubmit={() => invite(campaign.id, [person])}
                />
                <Enrol campaign={campaign} person={person} />
              </div>
            ),
          ],
        ]}
      />
    </Card>
  );
}

export function InvitePeople({ id }: { id: string }): View {
  return (
    <CampaignFrame id={id} tab="/members">
      {(campaign) => (
        <>
          <Card title="Invite people from a list">
            <InviteList id={id} />
          </Card>
          <KnownPeople campaign={campaign} />
        </>
      )}
    </CampaignFrame>
  );
}
