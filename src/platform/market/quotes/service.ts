// What a draft task would get: the round's market is solved with it, and nothing is stored.
import { TaskFinder } from '../../../game/eligibility.js';
import { type Market, solve } from '../../../game/index.js';
import { durationIn } from '../../../languages/quantities.js';
import { ENGLISH } from '../../../languages/translator.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { marketOf } from '../allocation/build-market.js';
import { readEntrants } from '../allocation/entrants.js';
import { type Entrants, fitToTime, hoursOfTasks } from '../allocation/fit-time.js';
import { planMoney, type PlannedTask } from '../plans/planned.js';
import type { Round } from '../rounds/store.js';
import type { UnstaffedReason } from '../tasks/schemas.js';
import { quantityOf } from '../tasks/sensor-names.js';
import { lackOfTime, type TaskTerms } from '../tasks/terms.js';
import { admitOffersAtTopRates } from '../tasks/top-rate.js';
import { blurred } from './blur.js';
import type { Quote } from './schemas.js';
import { lastRatesOf } from './store.js';
import { middleRateOf, suggestPrice } from './suggestion.js';

const DRAFT_ID = 'draft';
// With fewer offers, an earlier round's rate says little, and a budget for it would just be spent.
const OFFERS_TO_HEED_LAST_RATE = 20;

export interface QuoteDraft {
  round: Round;
  /** With `wantedSeconds`, its price is ignored. */
  terms: TaskTerms;
  wantedSeconds: number | undefined;
  nowMs: number;
}

interface Trial extends PlannedTask {
  teamSize: number;
  planLengths: Quote['planLengths'];
  rateCentsPerHour: number;
  unstaffedReason: UnstaffedReason | null;
}

type Finding = Omit<Quote, 'roundId' | 'budgetCents' | 'maxRateCentsPerHour'>;

const WITHHELD: Finding = {
  status: 'withheld',
  unstaffedReason: null,
  detail:
    'At most one worker would take this task, and figures would show her offer. ' +
    'Widen the area or raise the price, or ask again when there are more offers.',
  plannedSeconds: null,
  planLengths: null,
  rateCentsPerHour: null,
  plannedFeeCents: null,
  plannedBonusCents: null,
};

const HEEDS_LAST_RATE =
  "The budget allows for the higher rate of the schedule's last round, since more tasks may come.";

const NOBODY: Trial = {
  teamSize: 0,
  planLengths: null,
  unstaffedReason: 'too_few_eligible',
  rateCentsPerHour: 0,
  plannedSeconds: 0,
  plannedFeeCents: 0,
  plannedBonusCents: 0,
};

const CURES: Partial<Record<UnstaffedReason, string>> = {
  too_few_eligible:
    'Too few offers fit its sensor, area and hours. Widen them, or ask again later.',
  no_time_left: 'Too little of this round is left for a plan. Use a later round.',
  hours_miss_window: "Its hours leave no time for a plan in this round's window.",
  price_too_low: 'No team forms at this price. Raise it, or send wantedSeconds to be given one.',
  outbid:
    'Other tasks pay its workers more. Raise the price, or send wantedSeconds to be given one.',
};

function lengthsOf(plansSeconds: number[]): Quote['planLengths'] {
  if (plansSeconds.length === 0) return null;
  const sorted = plansSeconds.toSorted((a, b) => a - b);
  return { count: sorted.length, shortestSeconds: sorted[0], longestSeconds: sorted.at(-1)! };
}

/** The draft is the market's last task, as it would be if it were posted now. */
function tryDraft(whole: Market, entrants: Entrants): Trial {
  const { market } = fitToTime(admitOffersAtTopRates(whole), entrants);
  const outcome = solve(market);
  const holdsCents = market.tasks.map((task) => (task.fee ?? task.budget)!);
  const { rate, unstaffedReason } = outcome.tasks.at(-1)!;
  const planned = planMoney(outcome, holdsCents);
  const team = planned.workers.filter((_, index) => outcome.workers[index].taskId === DRAFT_ID);
  return {
    ...planned.tasks.at(-1)!,
    teamSize: team.length,
    planLengths: lengthsOf(team.map((plan) => plan.plannedSeconds)),
    rateCentsPerHour: Math.round(rate),
    unstaffedReason,
  };
}

function findingOf(trial: Trial, wantedSeconds = 0): Finding {
  if (trial.teamSize === 1) return WITHHELD;
  const { unstaffedReason, plannedSeconds, rateCentsPerHour, plannedFeeCents, plannedBonusCents } =
    trial;
  const staffedDetail =
    plannedSeconds < wantedSeconds
      ? `The offers so far cover only ${durationIn(ENGLISH, plannedSeconds)} of the ${durationIn(ENGLISH, wantedSeconds)} wanted.`
      : 'This is what the task would get if the round were solved now.';
  return {
    status: unstaffedReason ? 'unstaffed' : 'staffed',
    unstaffedReason,
    detail: unstaffedReason ? CURES[unstaffedReason]! : staffedDetail,
    planLengths: trial.planLengths,
    ...{ plannedSeconds, rateCentsPerHour, plannedFeeCents, plannedBonusCents },
  };
}

/** The offers that could do the draft, which is the last task, were there no other. */
function countEligible(whole: Market, entrants: Entrants): number {
  const alone = { ...whole, tasks: whole.tasks.slice(-1) };
  const { market } = fitToTime(alone, { ...entrants, tasks: entrants.tasks.slice(-1) });
  const finder = new TaskFinder(market);
  return market.workers.filter((worker) => finder.eligibleTasks(worker).length > 0).length;
}

function quoteMarket(
  whole: Market,
  entrants: Entrants,
  { round, terms, wantedSeconds }: QuoteDraft,
  lastRateCentsPerHour: number,
): Quote {
  const draft = whole.tasks.at(-1)!;
  const { budgetCents = null, maxRateCentsPerHour = null } = wantedSeconds ? {} : terms;
  const asked = { roundId: round.id, budgetCents, maxRateCentsPerHour };
  const unstaffedReason = lackOfTime(round, entrants.timeLeft, hoursOfTasks(entrants).at(-1)!);
  if (unstaffedReason) return { ...asked, ...findingOf({ ...NOBODY, unstaffedReason }) };
  const eligibleCount = countEligible(whole, entrants);
  if (eligibleCount === 0) return { ...asked, ...findingOf(NOBODY) };
  // Withheld at any price, since the price at which the answer changes would reveal her cost.
  if (eligibleCount === 1) return { ...asked, ...WITHHELD };
  if (!wantedSeconds) return { ...asked, ...findingOf(tryDraft(whole, entrants)) };

  const seconds = Math.max(wantedSeconds, 2 * round.minPlanSeconds, 2);
  const heededRate = eligibleCount >= OFFERS_TO_HEED_LAST_RATE ? lastRateCentsPerHour : 0;
  const suggested = suggestPrice(seconds, heededRate, (price) => {
    Object.assign(draft, { fee: price.budgetCents, maxRate: price.maxRateCentsPerHour });
    return tryDraft(whole, entrants);
  });
  if (!suggested) return { ...asked, ...WITHHELD };
  const finding = findingOf(suggested, wantedSeconds);
  return {
    roundId: round.id,
    budgetCents: suggested.budgetCents,
    maxRateCentsPerHour: suggested.maxRateCentsPerHour,
    ...finding,
    detail: suggested.heedsLastRate ? `${finding.detail} ${HEEDS_LAST_RATE}` : finding.detail,
  };
}

export const findQuote = databaseTask(
  import.meta.url,
  'findQuote',
  async (db, asked: QuoteDraft): Promise<Quote> => {
    const { round, terms, nowMs } = asked;
    const [entrants, lastRates] = await db.snapshot(
      async (reader) =>
        [await readEntrants(reader, round, nowMs), await lastRatesOf(reader, round)] as const,
    );
    const tasks = [...entrants.tasks, { ...terms, id: DRAFT_ID }];
    const quantity = quantityOf(terms.sensor);
    const lastRate = middleRateOf(
      lastRates.filter(({ sensor }) => quantityOf(sensor) === quantity),
    );
    return quoteMarket(
      marketOf(round, tasks, entrants.offers.map(blurred)),
      { ...entrants, tasks },
      asked,
      lastRate,
    );
  },
);
