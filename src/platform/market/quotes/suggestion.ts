// Finds a budget and a top rate that buy a wanted amount of time. Pure.
import { sumOf } from '../../../core/collections.js';
import { MAX_AMOUNT_CENTS } from '../../../core/fields.js';
import { SECONDS_PER_HOUR } from '../../../core/time.js';
import type { PaidRate } from './store.js';

export interface Price {
  budgetCents: number;
  maxRateCentsPerHour: number;
}

export interface Bought {
  teamSize: number;
  plannedSeconds: number;
  plannedFeeCents: number;
}

const MAX_FITTING_STEPS = 6;
const SPARE_SHARE = 0.01;
// Without a margin, the first task to be posted is outbid by every later one.
const TOP_RATE_MARGIN = 2;
/** The most that a suggestion spends, over the least that buys its time. */
const SPENDING_MARGIN = 1.2;
const NARROWING_STEPS = 4;

/** The lowest rate that works is somebody's cost, so only round ones are suggested. */
const RATES_CENTS_PER_HOUR = [
  ...new Set(
    Array.from({ length: 12 }, (_, power) =>
      [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8].map((step) => Math.round(step * 10 ** power)),
    ).flat(),
  ),
];

function priceOf(maxRateCentsPerHour: number, seconds: number): Price {
  const budgetCents = Math.ceil((maxRateCentsPerHour * seconds) / SECONDS_PER_HOUR);
  return { budgetCents, maxRateCentsPerHour };
}

type Attempt<Result> = (price: Price) => Price & Result;

// Each plan is rounded to a second, so a team's time may be that much off.
const buys = ({ teamSize, plannedSeconds }: Bought, seconds: number): boolean =>
  teamSize >= 2 && plannedSeconds + teamSize >= seconds;

/** The team may ask less than the top rate and work longer, or rounding may have left it short. */
function fitBudget<Result extends Bought>(
  first: Price & Result,
  seconds: number,
  attempt: Attempt<Result>,
): Price & Result {
  let [best, tooLowCents] = [first, 0];
  for (let step = 0; step < MAX_FITTING_STEPS; step++) {
    if (best.plannedSeconds >= seconds && best.plannedSeconds <= seconds * (1 + SPARE_SHARE)) break;
    const centsPerSecond = best.plannedFeeCents / best.plannedSeconds;
    const scaledCents = Math.ceil(centsPerSecond * (seconds + best.teamSize));
    const budgetCents =
      scaledCents > tooLowCents ? scaledCents : Math.ceil((tooLowCents + best.budgetCents) / 2);
    if (budgetCents > MAX_AMOUNT_CENTS || budgetCents === best.budgetCents) break;
    const fitted = attempt({ budgetCents, maxRateCentsPerHour: best.maxRateCentsPerHour });
    if (fitted.teamSize >= 2 && fitted.plannedSeconds >= seconds) best = fitted;
    else tooLowCents = budgetCents;
  }
  return best;
}

/** The rate that half of the time was bought at or below, or 0. `rates` come lowest first. */
export function middleRateOf(rates: PaidRate[]): number {
  let leftSeconds = sumOf(rates, (rate) => rate.plannedSeconds) / 2;
  return rates.find((rate) => (leftSeconds -= rate.plannedSeconds) <= 0)?.rateCentsPerHour ?? 0;
}

/** A round top rate that buys the time, with the round one below it, which does not. */
function findLowest<Result extends Bought>(
  rates: number[],
  atHighest: Price & Result,
  seconds: number,
  attempt: Attempt<Result>,
): { lowest: Price & Result; tooLowRate: number } {
  let [lowest, tooLow, enough] = [atHighest, -1, rates.length - 1];
  while (enough - tooLow > 1) {
    const middle = (tooLow + enough) >> 1;
    const tried = attempt(priceOf(rates[middle], seconds));
    if (buys(tried, seconds)) [enough, lowest] = [middle, tried];
    else tooLow = middle;
  }
  return { lowest, tooLowRate: rates[tooLow] ?? 0 };
}

/** Whether the time could be had for so much less that this price wastes more than the margin. */
function overpays(bought: Bought, seconds: number, attempt: Attempt<Bought>): boolean {
  const paidRate = (bought.plannedFeeCents * SECONDS_PER_HOUR) / seconds;
  const cheaperRate = Math.ceil(paidRate / SPENDING_MARGIN) - 1;
  return cheaperRate >= 1 && buys(attempt(priceOf(cheaperRate, seconds)), seconds);
}

/** The highest top rate of two digits that is surely within the margin of the lowest that works. */
function cappedRate(
  tooLowRate: number,
  enoughRate: number,
  seconds: number,
  attempt: Attempt<Bought>,
): number {
  for (let step = 0; step < NARROWING_STEPS && enoughRate - tooLowRate > 1; step++) {
    const middle = Math.floor((tooLowRate + enoughRate) / 2);
    if (buys(attempt(priceOf(middle, seconds)), seconds)) enoughRate = middle;
    else tooLowRate = middle;
  }
  const mostRate = Math.floor(SPENDING_MARGIN * tooLowRate);
  const unit = 10 ** Math.max(0, String(mostRate).length - 2);
  return Math.max(enoughRate, mostRate - (mostRate % unit));
}

/**
 * A price at which a team of two or more works `wantedSeconds`, or as much of it as any rate buys.
 * Undefined if no such team forms. It calls `buy` 30 times at most.
 *
 * Tasks that are posted later will raise the rate, so it leaves room. It takes the first of these
 * that pays at most a fifth more than its time needs now:
 * 1. A doubled top rate, and a budget that covers the time at `lastRateCentsPerHour`.
 * 2. A doubled top rate, which costs little while workers compete.
 * 3. A top rate within that fifth, since a few workers would take whatever it allows.
 */
export function suggestPrice<Result extends Bought>(
  wantedSeconds: number,
  lastRateCentsPerHour: number,
  buy: (price: Price) => Result,
): (Price & Result & { heedsLastRate?: boolean }) | undefined {
  const attempt: Attempt<Result> = (price) => ({ ...price, ...buy(price) });
  const rates = RATES_CENTS_PER_HOUR.filter(
    (rate) => priceOf(rate, wantedSeconds).budgetCents <= MAX_AMOUNT_CENTS,
  );
  const highestRate = rates[rates.length - 1];
  const atHighest = attempt(priceOf(highestRate, wantedSeconds));
  if (atHighest.teamSize < 2) return undefined;
  const seconds = buys(atHighest, wantedSeconds) ? wantedSeconds : atHighest.plannedSeconds;
  const { lowest, tooLowRate } = findLowest(rates, atHighest, seconds, attempt);

  const lastRate = Math.min(lastRateCentsPerHour, highestRate);
  const paidRate = Math.floor((lowest.plannedFeeCents * SECONDS_PER_HOUR) / lowest.plannedSeconds);
  const withMargin = Math.max(
    TOP_RATE_MARGIN * Math.max(paidRate, lastRate),
    lowest.maxRateCentsPerHour,
  );
  const maxRateCentsPerHour = rates.find((rate) => rate >= withMargin) ?? highestRate;
  let roomy = attempt({ budgetCents: lowest.budgetCents, maxRateCentsPerHour });
  // A small team takes a part of the margin, so its hours need a larger budget.
  if (!buys(roomy, seconds)) roomy = attempt(priceOf(maxRateCentsPerHour, seconds));
  const fitted = fitBudget(buys(roomy, seconds) ? roomy : lowest, seconds, attempt);

  const { budgetCents } = priceOf(lastRate, seconds);
  if (budgetCents > fitted.budgetCents) {
    const heeded = attempt({ budgetCents, maxRateCentsPerHour });
    if (buys(heeded, seconds) && !overpays(heeded, heeded.plannedSeconds, attempt))
      return { ...heeded, heedsLastRate: true };
  }
  if (!overpays(fitted, seconds, attempt)) return fitted;
  const rate = cappedRate(tooLowRate, lowest.maxRateCentsPerHour, seconds, attempt);
  const capped = attempt(priceOf(rate, seconds));
  return buys(capped, seconds) ? capped : lowest;
}
