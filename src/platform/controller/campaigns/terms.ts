// What a manager sets on a campaign, as it is stored, and the rules between those fields. Pure.
import { fromJsonColumn, toJsonColumn } from '../../../core/collections.js';
import { fieldProblem } from '../../../core/errors.js';
import type { Row } from '../../../db/tables/index.js';
import { toFlag } from '../../../db/tables/ledger.js';
import type { RoundRules } from '../../../db/tables/rounds.js';
import { settingsOf } from '../../market/rounds/record.js';
import { checkRules, DEFAULT_RULES, toStoredRules, viewRules } from '../../market/rounds/rules.js';
import type { Stretch } from '../../market/rounds/weekly.js';
import { checkValueRange } from '../../market/tasks/terms.js';
import { countDays, wantedSecondsFrom } from './calendar.js';
import { type CampaignFields, type Pay, withoutPayRules } from './schemas.js';
import { translationsOf } from './translations.js';

const MAX_DAYS = 366;

export type CampaignTerms = Pick<
  Row<'campaigns'>,
  | Exclude<keyof CampaignFields, 'pay'>
  | keyof RoundRules
  | 'wageCentsPerHour'
  | 'maxRateCentsPerHour'
>;

function checkPay({ wageCentsPerHour, ...market }: Pay): void {
  const isMarket = Object.keys(market).length > 0;
  if (wageCentsPerHour === undefined ? market.maxRateCentsPerHour === undefined : isMarket) {
    throw fieldProblem(
      'unusable_request',
      '/pay',
      'must be wageCentsPerHour alone, or a market with at least maxRateCentsPerHour.',
    );
  }
  if (market.minCostCentsPerHour! > market.maxRateCentsPerHour!) {
    throw fieldProblem(
      'unusable_request',
      '/pay/minCostCentsPerHour',
      'must be at most maxRateCentsPerHour, or nobody could get a plan.',
    );
  }
}

/** A wage is an auction in which every cost and the top rate are that wage. */
export function toTerms({ pay, ...fields }: CampaignFields): CampaignTerms {
  checkPay(pay);
  const wage = pay.wageCentsPerHour;
  const mechanism = wage ? 'auction' : (pay.mechanism ?? 'faim');
  return {
    ...fields,
    description: fields.description ?? null,
    terms: fields.terms ?? null,
    translations: JSON.stringify(fields.translations),
    open: toFlag(fields.open),
    unit: fields.unit ?? null,
    minValue: fields.minValue ?? null,
    maxValue: fields.maxValue ?? null,
    browserSensing: toFlag(fields.browserSensing),
    hours: toJsonColumn(fields.hours),
    wageCentsPerHour: wage ?? null,
    maxRateCentsPerHour: wage ?? pay.maxRateCentsPerHour!,
    ...toStoredRules({
      ...fields,
      minCostCentsPerHour: wage ?? pay.minCostCentsPerHour ?? DEFAULT_RULES.minCostCentsPerHour,
      settings: { ...DEFAULT_RULES.settings, mechanism },
    }),
  };
}

function payOf(terms: CampaignTerms): Pay {
  const { wageCentsPerHour, maxRateCentsPerHour, minCostCentsPerHour } = terms;
  if (wageCentsPerHour !== null) return { wageCentsPerHour };
  return { maxRateCentsPerHour, minCostCentsPerHour, mechanism: settingsOf(terms).mechanism };
}

export function fromTerms(terms: CampaignTerms): Required<CampaignFields> {
  return {
    name: terms.name,
    description: terms.description,
    terms: terms.terms,
    language: terms.language,
    translations: translationsOf(terms),
    open: terms.open === 1,
    sensedBy: terms.sensedBy,
    sensor: terms.sensor,
    unit: terms.unit,
    intervalSeconds: terms.intervalSeconds,
    minValue: terms.minValue,
    maxValue: terms.maxValue,
    browserSensing: terms.browserSensing === 1,
    startsOn: terms.startsOn,
    endsOn: terms.endsOn,
    timezone: terms.timezone,
    hours: fromJsonColumn<Stretch[]>(terms.hours),
    planAt: terms.planAt,
    budgetCents: terms.budgetCents,
    pay: payOf(terms),
    ...withoutPayRules(viewRules(terms)),
  };
}

export function checkTerms(terms: CampaignTerms): void {
  const { startsOn, endsOn, sensedBy, minPlanSeconds } = terms;
  if (endsOn < startsOn)
    throw fieldProblem('unusable_request', '/endsOn', `must not be before startsOn, ${startsOn}.`);
  if (countDays(startsOn, endsOn) > MAX_DAYS) {
    throw fieldProblem(
      'limit_exceeded',
      '/endsOn',
      `makes more than ${MAX_DAYS} days. End earlier, and follow it with another campaign.`,
    );
  }
  const longestSeconds = Math.max(...wantedSecondsFrom(terms, startsOn));
  if (longestSeconds < (sensedBy === 'people' ? minPlanSeconds : 1)) {
    throw fieldProblem(
      'unusable_request',
      '/hours',
      "leave no time for a plan on any of the campaign's days. Give more hours, or lower minPlanSeconds.",
    );
  }
  checkValueRange(terms);
  checkRules(terms);
}
