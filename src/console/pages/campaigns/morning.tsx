// How a campaign is doing: what needs attention, its money, and what was measured.
import { useState } from 'preact/hooks';
import { dates, duration, money, number, percent } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { PlacesMap } from '../../map/places-map.js';
import { Await } from '../../ui/await.js';
import { Card, Empty, Stat, Stats } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { RoundTable } from '../rounds/list.js';
import { AttentionList } from './attention.js';
import { addDays, type ListedCampaign, type Status } from './campaign.js';
import { Draft } from './draft.js';
import { CampaignFrame } from './frame.js';
import { CoverageGrid } from './grid.js';

/** As many as the API gives at once. */
const DAYS_SHOWN = 31;

/** Days that are not over would pull the share down. */
function shareText(days: Status['days']): string {
  const over = days.filter((day) => day.isOver && day.wantedSeconds > 0);
  if (over.length === 0) return '';
  const sum = (field: 'wantedSeconds' | 'coveredSeconds'): number =>
    over.reduce((total, day) => total + day[field], 0);
  return `${percent(sum('coveredSeconds') / sum('wantedSeconds'))} of the wanted time, on the past days below`;
}

function Figures({ status }: { status: Status }): View {
  const { active, left, ...others } = status.members;
  const othersText = Object.entries(others)
    .flatMap(([state, count]) => (count > 0 ? `${number(count)} ${state}` : []))
    .join(', ');
  return (
    <Stats>
      <Stat
        label="Spent"
        value={money(status.chargedCents)}
        note={`of ${money(status.budgetCents)}`}
      />
      <Stat label="Set aside" value={money(status.heldCents)} note="for plans not yet paid" />
      <Stat label="Expected in all" value={money(status.expectedCents)} note="by the last day" />
      <Stat
        label="Measured"
        value={duration(status.coveredSeconds)}
        note={shareText(status.days)}
      />
      <Stat label="Active members" value={number(active)} note={othersText} />
    </Stats>
  );
}

export function Morning({ campaign }: { campaign: ListedCampaign }): View {
  const { id } = campaign;
  // The last day of each page that she has turned back to.
  const [untils, setUntils] = useState<string[]>([]);
  const until = untils.at(-1);
  const loaded = useLoad(
    () => api.get('/v1/campaigns/{id}/status', { id, query: { until } }),
    [id, until],
    { keep: true },
  );
  return (
    <Await of={loaded}>
      {(status) => {
        const [first, last] = [status.days[0]?.date, status.days.at(-1)?.date];
        const hasEarlier = status.days.length >= DAYS_SHOWN && first > campaign.startsOn;
        return (
          <>
            <AttentionList campaign={campaign} attention={status.attention} />
            <Figures status={status} />
            <div class="card-head">
              <h3>{first ? dates(first, last) : 'Places by days'}</h3>
              <div class="actions">
                {hasEarlier && (
                  <button type="button" onClick={() => setUntils([...untils, addDays(first, -1)])}>
                    Earlier days
                  </button>
                )}
                {until && (
                  <button type="button" onClick={() => setUntils(untils.slice(0, -1))}>
                    Later days
                  </button>
                )}
              </div>
            </div>
            {first ? (
              <CoverageGrid status={status} />
            ) : (
              <Empty>Each day shows here once it is planned, on the day before.</Empty>
            )}
          </>
        );
      }}
    </Await>
  );
}

export function CampaignPage({ id }: { id: string }): View {
  return (
    <CampaignFrame id={id} tab="">
      {(campaign) =>
        campaign.status === 'draft' ? (
          <Draft campaign={campaign} />
        ) : (
          <>
            <Card title="How it is going">
              <Morning campaign={campaign} />
            </Card>
            <PlacesMap places={campaign.places} />
          </>
        )
      }
    </CampaignFrame>
  );
}

export function CampaignRounds({ id }: { id: string }): View {
  return (
    <CampaignFrame id={id} tab="/rounds">
      {() => (
        <Card
          title="Newest first"
          note="Each day is a round, which shows its plans, and how they were made and paid."
        >
          <RoundTable campaignId={id} />
        </Card>
      )}
    </CampaignFrame>
  );
}
