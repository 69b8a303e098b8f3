// Who takes part in a round's market, and in which order.
import type { Period } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import type { Flag } from '../../../db/tables/ledger.js';
import { readStandings, type Standings } from '../history/standings.js';
import { timeLeftOf } from '../rounds/time-left.js';
import type { Round } from '../rounds/store.js';
import type { Task } from '../tasks/store.js';
import { type MarketOffer, openOffersOf, openTasksOf } from './store.js';

export interface RoundEntrants {
  round: Round;
  timeLeft: Period;
  tasks: Task[];
  /** Whoever was planned least comes first, and then the older offer. The solver breaks ties so. */
  offers: MarketOffer[];
  standings: Standings;
  suspended: { tasks: Task[]; offers: MarketOffer[] };
}

type Posted = Pick<RoundEntrants, 'round' | 'offers' | 'standings'> & {
  tasks: (Task & { suspended?: Flag })[];
};

/** Takes tasks and offers in the order of their creation. */
export function entrantsOf(
  { round, tasks, offers, standings }: Posted,
  nowMs: number,
): RoundEntrants {
  const ranked = offers
    .filter((offer) => !offer.suspended)
    .map((offer) => ({
      offer,
      seconds: standings.workloads.get(offer.workerId)?.plannedSeconds ?? 0,
    }))
    .sort((a, b) => a.seconds - b.seconds);
  return {
    round,
    timeLeft: timeLeftOf(round, nowMs),
    tasks: tasks.filter((task) => !task.suspended),
    offers: ranked.map(({ offer }) => offer),
    standings,
    suspended: {
      tasks: tasks.filter((task) => task.suspended),
      offers: offers.filter((offer) => offer.suspended),
    },
  };
}

export async function readEntrants(
  reader: Reader,
  round: Round,
  nowMs: number,
): Promise<RoundEntrants> {
  const tasks = await openTasksOf(reader, round.id);
  const offers = await openOffersOf(reader, round.id);
  const standings = await readStandings(reader, round, nowMs);
  return entrantsOf({ round, tasks, offers, standings }, nowMs);
}
