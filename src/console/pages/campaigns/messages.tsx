// What a manager writes to the members.
import { counted, sentenceCase, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { announce } from '../../lib/news.js';
import { api, deployment } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { LongTextField, SelectField } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { CampaignFrame } from './frame.js';
import { englishName } from './translations.js';

const RECIPIENTS = {
  active: 'Active members',
  invited: 'Those who have not joined, or not accepted new terms',
  away: 'Members who are away',
  silent: 'Silent members, who missed two plans in a row',
};

type State = keyof typeof RECIPIENTS;

export function WriteToMembers({ id, state }: { id: string; state?: State }): View {
  const campaign = useLoad(() => api.get('/v1/campaigns/{id}', { id }), [id], { live: false }).data;
  const tags = Object.keys(campaign?.translations ?? {});
  return (
    <Action
      label="Write to members"
      submit="Send"
      needs="coordinator"
      onSubmit={async (values, once) => {
        const written = tags.filter((tag) => values.text(`in-${tag}`));
        const translations = Object.fromEntries(
          written.map((tag) => [tag, values.text(`in-${tag}`)!]),
        );
        const body = {
          text: values.text('text')!,
          translations,
          state: values.text('state') as State,
        };
        const sent = await api.post('/v1/campaigns/{id}/messages', { id, body, ...once });
        announce(`Sent to ${counted(sent.recipientCount, 'person', 'people')}.`);
      }}
    >
      <SelectField name="state" label="To" initial={state} choices={Object.entries(RECIPIENTS)} />
      <LongTextField
        name="text"
        label="Message"
        required
        hint={`It shows in their app${deployment.mailOn ? ', and is mailed to those who take mail' : ''}.`}
      />
      {tags.map((tag) => (
        <LongTextField key={tag} name={`in-${tag}`} label={`In ${englishName(tag)}`} />
      ))}
    </Action>
  );
}

export function CampaignMessages({ id }: { id: string }): View {
  return (
    <CampaignFrame id={id} tab="/messages">
      {() => (
        <Card title="Newest first" actions={<WriteToMembers id={id} />}>
          <PagedTable
            label="Messages"
            empty="Nothing has been sent yet."
            read={(paging) =>
              api.get('/v1/campaigns/{id}/messages', { id, query: { ...paging, order: 'desc' } })
            }
            columns={[
              ['Message', ({ text }) => <p class="prose">{text}</p>],
              ['Sent', ({ createdAt }) => time(createdAt)],
              ['To', ({ state }) => sentenceCase(state)],
              ['People', ({ recipientCount }) => recipientCount, 'number'],
            ]}
          />
        </Card>
      )}
    </CampaignFrame>
  );
}
