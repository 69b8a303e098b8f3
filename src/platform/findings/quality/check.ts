// Works out plans' flags. Each is held against a bounded number of others, so the work for a round
// grows as its readings do.
import { groupBy } from '../../../core/collections.js';
import { distanceMeters } from '../../../core/geo.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { averagingFor } from '../../sensing/readings/means.js';
import { type Whereabouts, whereaboutsOfTeam } from '../../sensing/readings/sample-store.js';
import {
  type CheckedPlan,
  listOwnPlansBeside,
  type PlanCheck,
  plansToCheck,
  plansWithFingerprints,
} from './check-store.js';
import { carriedRunOf } from './carried.js';
import { flagConstant, surroundingsAlone } from './constant.js';
import { type Copy, CopyFinder, flagCopy } from './copies.js';
import { flagElsewhere } from './elsewhere.js';
import { fingerprintsOf } from './fingerprints.js';
import { TeamComparison } from './outlier.js';
import { flagRepeat } from './repeats.js';
import type { Finding } from './schemas.js';
import { isPlaced, readSeries, type Series } from './series.js';
import { flagSpeed } from './speed.js';
import { flagSpikes } from './spikes.js';

const MAX_TEAM_MATES = 12;
const MAX_SUSPECTED_SOURCES = 4;
// In a larger team, the nearest are chosen among the plans that were made this close to it.
const TEAM_REACH = 1000;
const KEPT_READINGS = 1_000_000;
// Sound changes from street to street; air and weather hold for kilometres.
export const NEAR_METERS = { energy: 500, arithmetic: 10_000 };

const nearMetersFor = (plan: CheckedPlan): number =>
  NEAR_METERS[averagingFor(plan.unit, plan.sensor)];

const byFirstUpload = (one: CheckedPlan, other: CheckedPlan): number =>
  (one.firstUploadAtMs ?? 0) - (other.firstUploadAtMs ?? 0) || one.seq - other.seq;

/** A plan that was whole before the other had a reading cannot have copied it. */
function mayHaveCopied({ lastUploadAtMs }: CheckedPlan, { firstUploadAtMs }: CheckedPlan): boolean {
  return lastUploadAtMs === null || firstUploadAtMs === null || lastUploadAtMs >= firstUploadAtMs;
}

/** The earlier one stays. Another requester's readings are not in her figures, so hers stay too. */
function isLeftOut(plan: CheckedPlan, source: CheckedPlan, { shiftMs }: Copy): boolean {
  // One sensor may serve two tasks at once, and is then a true measurement for each.
  if (shiftMs === 0 && source.workerId === plan.workerId && source.taskId !== plan.taskId)
    return false;
  return source.requesterId === plan.requesterId && byFirstUpload(source, plan) < 0;
}

/** Checks some plans of one round, which share their team-mates' readings. */
export class PlanChecker {
  readonly #seriesBySeq = new Map<number, Series>();
  readonly #teams = new Map<string, Whereabouts[]>();
  readonly #plans = new Map<number, CheckedPlan>();
  /** The fingerprints of the plans that it has checked, which are not stored yet. */
  readonly #planSeqsByHash = new Map<number, number[]>();
  #keptCount = 0;

  constructor(private readonly reader: Reader) {}

  async check(plan: CheckedPlan): Promise<PlanCheck> {
    const series = await this.#seriesOf(plan.seq);
    const quantity = quantityOf(plan.sensor);
    const { stored, lookedUp } = fingerprintsOf(series, quantity);
    const mates = await this.#teamMatesOf(plan, series);
    const others = new Set([
      ...mates.map(({ seq }) => seq),
      ...(await this.#leads(plan, lookedUp)),
    ]);
    for (const hash of stored) {
      const seqs = this.#planSeqsByHash.get(hash) ?? [];
      if (seqs.length < MAX_SUSPECTED_SOURCES) this.#planSeqsByHash.set(hash, [...seqs, plan.seq]);
    }
    const findings = [
      flagConstant(series, {
        ...surroundingsAlone(plan),
        neighbours: mates
          .filter((one) => one.meters <= nearMetersFor(plan))
          .map((one) => one.series),
        carried: await carriedRunOf(this.reader, plan, series),
      }),
      await this.#flagCopy(plan, series, [...others]),
      flagSpeed(series),
      await this.flagOutlier(plan),
      flagRepeat(series),
      flagSpikes(series),
      await this.#flagElsewhere(plan, series),
    ];
    return {
      plan,
      comparedPlanCount: others.size,
      fingerprints: stored,
      findings: findings.filter((finding) => finding !== undefined),
    };
  }

  async flagOutlier(
    plan: CheckedPlan,
    nearMeters = nearMetersFor(plan),
  ): Promise<Finding | undefined> {
    const series = await this.#seriesOf(plan.seq);
    const team = new TeamComparison(series, plan, nearMeters);
    for (const mate of await this.#teamMatesOf(plan, series)) team.addTeamMate(mate.series);
    return team.flag();
  }

  /** The nearest of those that sensed at the same time. */
  async #teamMatesOf(
    { seq, taskId }: CheckedPlan,
    series: Series,
  ): Promise<{ seq: number; meters: number; series: Series }[]> {
    if (series.length === 0) return [];
    const block = Math.floor(seq / TEAM_REACH);
    const key = `${taskId} ${block}`;
    if (!this.#teams.has(key)) {
      const seqs = { fromSeq: (block - 1) * TEAM_REACH, untilSeq: (block + 2) * TEAM_REACH };
      this.#teams.set(key, await whereaboutsOfTeam(this.reader, taskId, seqs));
    }
    const [first, last] = [series[0], series.at(-1)!];
    const nearest = this.#teams
      .get(key)!
      .filter((mate) => mate.seq !== seq)
      .filter((mate) => mate.timeMs >= first.timeMs && mate.firstTimeMs <= last.timeMs)
      .map((mate) => ({
        seq: mate.seq,
        meters: isPlaced(last) && isPlaced(mate) ? distanceMeters(last, mate) : 0,
      }))
      .sort((a, b) => a.meters - b.meters || Math.abs(a.seq - seq) - Math.abs(b.seq - seq));
    const mates = [];
    for (const mate of nearest.slice(0, MAX_TEAM_MATES))
      mates.push({ ...mate, series: await this.#seriesOf(mate.seq) });
    return mates;
  }

  /** The plans that share the most fingerprints with it. */
  async #leads(plan: CheckedPlan, hashes: number[]): Promise<number[]> {
    const hits = await plansWithFingerprints(this.reader, plan, hashes);
    for (const hash of hashes) hits.push(...(this.#planSeqsByHash.get(hash) ?? []));
    return [...groupBy(hits, (seq) => seq)]
      .filter(([seq]) => seq !== plan.seq)
      .sort(([, one], [, other]) => other.length - one.length)
      .slice(0, MAX_SUSPECTED_SOURCES)
      .map(([seq]) => seq);
  }

  async #flagCopy(plan: CheckedPlan, series: Series, seqs: number[]): Promise<Finding | undefined> {
    if (seqs.length === 0) return undefined;
    const unknown = seqs.filter((seq) => !this.#plans.has(seq));
    for (const other of await plansToCheck(this.reader, unknown)) this.#plans.set(other.seq, other);
    const finder = new CopyFinder(series);
    const copies: { copy: Copy; source: CheckedPlan; goes: boolean }[] = [];
    for (const source of seqs.map((seq) => this.#plans.get(seq)!).sort(byFirstUpload)) {
      if (!source.counts || !mayHaveCopied(plan, source)) continue;
      const copy = finder.findIn(await this.#seriesOf(source.seq));
      if (copy) copies.push({ copy, source, goes: isLeftOut(plan, source, copy) });
    }
    const [longest] = copies.sort(
      (a, b) => Number(b.goes) - Number(a.goes) || b.copy.matched.length - a.copy.matched.length,
    );
    if (!longest) return undefined;
    const going = copies.filter(({ goes }) => goes).map(({ copy }) => copy);
    return { ...flagCopy(series, longest.copy, going), otherPlanSeq: longest.source.seq };
  }

  async #flagElsewhere(plan: CheckedPlan, series: Series): Promise<Finding | undefined> {
    if (!series.some(isPlaced)) return undefined;
    const during = { fromMs: series[0].timeMs, throughMs: series.at(-1)!.timeMs };
    for (const { seq } of await listOwnPlansBeside(this.reader, plan, during)) {
      const finding = flagElsewhere(series, await this.#seriesOf(seq));
      if (finding) return { ...finding, otherPlanSeq: seq };
    }
  }

  async #seriesOf(planSeq: number): Promise<Series> {
    const kept = this.#seriesBySeq.get(planSeq);
    if (kept) return kept;
    const series = await readSeries(this.reader, planSeq);
    this.#seriesBySeq.set(planSeq, series);
    this.#keptCount += series.length;
    for (const [oldestSeq, oldest] of this.#seriesBySeq) {
      if (this.#keptCount <= KEPT_READINGS) break;
      this.#seriesBySeq.delete(oldestSeq);
      this.#keptCount -= oldest.length;
    }
    return series;
  }
}

export const checkPlans = databaseTask(
  import.meta.url,
  'checkPlans',
  async (db, { planSeqs }: { planSeqs: number[]; isSmall: boolean }): Promise<PlanCheck[]> => {
    const checker = new PlanChecker(db);
    const checks: PlanCheck[] = [];
    // A plan is read before its readings, so one that gains more meanwhile is checked again.
    for (const plan of (await plansToCheck(db, planSeqs)).sort(byFirstUpload))
      checks.push(await checker.check(plan));
    return checks;
  },
  { isSmall: ({ isSmall }) => isSmall },
);

/** For a caller who has her own idea of what is near. Nothing is stored. */
export const findOutliers = databaseTask(
  import.meta.url,
  'findOutliers',
  async (
    db,
    { planSeqs, nearMeters }: { planSeqs: number[]; nearMeters: number },
  ): Promise<Map<number, Finding | undefined>> => {
    const checker = new PlanChecker(db);
    const outliers = new Map<number, Finding | undefined>();
    for (const plan of await plansToCheck(db, planSeqs))
      outliers.set(plan.seq, await checker.flagOutlier(plan, nearMeters));
    return outliers;
  },
);
