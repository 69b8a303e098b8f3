// What the budget buys.
import type { Schemas } from '../../../client/index.js';
import { counted, duration, money, percent, rate } from '../../lib/format.js';
import { Notice, Stat, Stats } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';

export type Forecast = Schemas['Forecast'];

const MONTH_DAYS = 30;
const WAYS: Record<string, string> = {
  wage: 'The same wage',
  auction: 'The cheapest work',
  faim: 'Shared fairly',
};

function ComingDay({ day }: { day: NonNullable<Forecast['day']> }): View {
  return (
    <>
      <h3>One day, with today's members</h3>
      <Table
        label="One day under each way of paying"
        empty=""
        rows={day.ways}
        columns={[
          ['Pay', ({ pay }) => WAYS[pay] ?? pay],
          ['Covers', ({ plannedSeconds }) => percent(plannedSeconds / day.wantedSeconds), 'number'],
          ['Costs', ({ costCents }) => money(costCents), 'number'],
          ['An hour', ({ rateCentsPerHour }) => rate(rateCentsPerHour), 'number'],
        ]}
      />
    </>
  );
}

export function ForecastFigures({
  forecast,
  hasBudget = true,
  hasDevices,
}: {
  forecast: Forecast;
  hasBudget?: boolean;
  /** A few cents an hour for each add up to more than one thinks. */
  hasDevices: boolean;
}): View {
  const { wantedSeconds, wantedCostCents, dayCostCents, affordableShare, leftCents } = forecast;
  if (wantedSeconds === 0) return <p class="muted">No day is left to plan.</p>;
  return (
    <>
      <Stats>
        <Stat
          label="You want"
          value={duration(wantedSeconds)}
          note={`over ${counted(forecast.dayCount, 'day')}`}
        />
        <Stat
          label="That would cost"
          value={money(wantedCostCents)}
          note={`at ${rate(forecast.rateCentsPerHour)}`}
        />
        {hasBudget && (
          <Stat
            label="The budget buys"
            value={percent(affordableShare)}
            note={duration(affordableShare * wantedSeconds)}
          />
        )}
      </Stats>
      <p class="muted">
        All the hours come to {money(dayCostCents)} a day
        {hasDevices && `, or ${money(MONTH_DAYS * dayCostCents)} a month`}.
      </p>
      {hasBudget && (
        <Notice tone={affordableShare < 1 ? 'info' : 'good'}>
          {affordableShare < 1
            ? 'The budget lasts to the last day. It pays for fewer plans, which take turns over the places and the hours, so that each place gets a fair sample.'
            : `The budget pays for every hour, with about ${money(leftCents - wantedCostCents)} to spare.`}
        </Notice>
      )}
      {hasBudget && forecast.day && <ComingDay day={forecast.day} />}
    </>
  );
}
