// A campaign on a worker's home page.
import { textIn } from '../../../languages/texts.js';
import { dates, time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { wantedLanguages } from '../../lib/speaking.js';
import { readCampaigns, textsOf } from '../../lib/translated.js';
import { Card } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { hasJoined } from './membership.js';
import { Standing, type StandingProps } from './standing.js';

/** The newest first. One that has ended stays only for those who worked in it. */
export async function readMyCampaigns(): Promise<StandingProps[]> {
  const [campaigns, members] = await Promise.all([readCampaigns(), api.all('/v1/me/memberships')]);
  return campaigns
    .map((campaign) => ({
      campaign,
      member: members.find(({ campaignId }) => campaignId === campaign.id),
    }))
    .filter(({ campaign, member }) => campaign.status !== 'ended' || member?.plannedSeconds);
}

export function Messages({
  campaign: { id, language },
  limit,
}: StandingProps & { limit: number }): View {
  const messages = useLoad(
    () => api.get('/v1/campaigns/{id}/messages', { id, query: { order: 'desc', limit } }),
    [id],
  ).data?.items;
  if (!messages?.length) return null;
  return (
    <>
      <h3>{limit > 1 ? t('Messages') : t('The latest message')}</h3>
      {messages.map((message) => (
        <div key={message.id} class="verdict">
          <small class="muted">{time(message.createdAt)}</small>
          <p class="prose" dir="auto">
            {textIn(wantedLanguages(), { text: message.text, language }, message.translations).text}
          </p>
        </div>
      ))}
    </>
  );
}

export function MyCampaignCard(props: StandingProps): View {
  const { id, startsOn, endsOn } = props.campaign;
  return (
    <Card title={textsOf(props.campaign).name} note={dates(startsOn, endsOn)}>
      <Standing {...props} />
      {props.member && <Messages campaign={props.campaign} limit={1} />}
      {hasJoined(props.member) && (
        <p>
          <a href={`/campaigns/${id}`}>{t('Your times, being away, and more')}</a>
        </p>
      )}
    </Card>
  );
}
