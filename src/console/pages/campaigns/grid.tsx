// Places by days, coloured by how much of the wanted time was measured.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { dates, duration, percent } from '../../lib/format.js';
import type { View } from '../../ui/types.js';
import type { Status } from './campaign.js';

type Day = Status['days'][number];
type Time = Pick<Status, 'wantedSeconds' | 'plannedSeconds' | 'coveredSeconds'>;

const FIRST_PLACES = 12;
/** Where each shade begins. They are close at the low end, since a short budget is usual. */
const SHADES = [0, 0.1, 0.25, 0.5, 0.8];

const coveredShare = (time: Time): number =>
  time.wantedSeconds > 0 ? time.coveredSeconds / time.wantedSeconds : 0;

const shadeOf = (share: number): number => SHADES.filter((from) => share > from).length;

function Cell({ day, time }: { day: Day; time?: Time }): View {
  if (!time?.wantedSeconds) return <td title="Nothing was wanted" />;
  const seconds = day.isOver ? time.coveredSeconds : time.plannedSeconds;
  const share = seconds / time.wantedSeconds;
  return (
    <td
      data-shade={day.isOver ? shadeOf(share) : 'planned'}
      title={`${dates(day.date)}: ${duration(time.wantedSeconds)} wanted, ${duration(time.plannedSeconds)} planned, ${duration(time.coveredSeconds)} measured`}
    >
      {seconds > 0 ? Math.max(1, Math.round(100 * share)) : 0}
    </td>
  );
}

function DayHead({ day: { date, roundId } }: { day: Day }): View {
  const weekday = new Date(date).toLocaleDateString(undefined, {
    weekday: 'narrow',
    timeZone: 'UTC',
  });
  const number = Number(date.slice(8));
  return (
    <th scope="col" title={dates(date)}>
      <small>{weekday}</small>
      {roundId ? <a href={`/rounds/${roundId}`}>{number}</a> : number}
    </th>
  );
}

export function CoverageGrid({ status: { places, days } }: { status: Status }): View {
  const [showsAll, setShowsAll] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  // Where the days do not fit, the latest are in view.
  useLayoutEffect(() => box.current!.scrollTo(box.current!.scrollWidth, 0), [days.at(-1)!.date]);
  const isCut = !showsAll && places.length > FIRST_PLACES;
  const shown = isCut
    ? [...places].sort((a, b) => coveredShare(a) - coveredShare(b)).slice(0, FIRST_PLACES)
    : places;
  const timesByDay = days.map((day) => new Map(day.places.map((time) => [time.id, time])));
  return (
    <>
      <div ref={box} class="table" tabIndex={0} role="group" aria-label="Places by days">
        <table class="coverage">
          <thead>
            <tr>
              <th scope="col">Place</th>
              {days.map((day) => (
                <DayHead key={day.date} day={day} />
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ id, name }) => (
              <tr key={id}>
                <th scope="row">
                  <span class="clipped" title={name}>
                    {name}
                  </span>
                </th>
                {days.map((day, index) => (
                  <Cell key={day.date} day={day} time={timesByDay[index].get(id)} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="legend">
        <span>Percentage of the wanted time that was measured:</span>
        <span>
          <span class="shade" data-shade={0} /> none
        </span>
        {SHADES.map((from, index) => (
          <span key={from}>
            <span class="shade" data-shade={index + 1} /> {from ? `over ${percent(from)}` : 'some'}
          </span>
        ))}
        <span>
          <span class="shade" data-shade="planned" /> planned, and not over yet
        </span>
      </div>
      {isCut && (
        <div class="actions">
          <span class="muted">These are the {FIRST_PLACES} places that were measured least.</span>
          <button type="button" onClick={() => setShowsAll(true)}>
            Show all {places.length}
          </button>
        </div>
      )}
    </>
  );
}
