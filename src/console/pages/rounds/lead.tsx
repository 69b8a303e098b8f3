import type { Schemas } from '../../../client/index.js';
import { rich } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import type { View } from '../../ui/types.js';
import { timetableOf } from './timetable.js';

/** A round's times, and its campaign for those who may see that. */
export function RoundLead({ round }: { round: Schemas['Round'] }): View {
  const { campaignId: id } = round;
  const campaign = useLoad(async () => id && api.get('/v1/campaigns/{id}', { id }), [id], {
    live: false,
  }).data;
  return (
    <>
      {campaign && (
        <>
          {rich('A day of <a>{name}</a>', {
            name: campaign.name,
            a: (text) => <a href={`/campaigns/${id}`}>{text}</a>,
          })}
          {' · '}
        </>
      )}
      {timetableOf(round)}
    </>
  );
}
