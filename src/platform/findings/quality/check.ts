// A plan's quality flags, worked out on a thread.
import type { Actor } from '../../../core/actor.js';
import { maySeePositions } from '../../../core/positions.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import type { FullPlan } from '../../market/plans/store.js';
import { sensorKeysLike } from '../../market/tasks/store.js';
import { averagingFor } from '../../sensing/readings/means.js';
import { listPeers, type Peer } from '../../sensing/readings/sample-store.js';
import { flagConstant } from './constant.js';
import { type Copy, CopyFinder, flagCopy } from './copies.js';
import { flagElsewhere } from './elsewhere.js';
import { TeamComparison } from './outlier.js';
import { flagRepeat } from './repeats.js';
import type { Flag, Quality } from './schemas.js';
import { isPlaced, readSeries, type Series } from './series.js';
import { flagSpeed } from './speed.js';
import { flagSpikes } from './spikes.js';
import { listOwnPlansBeside } from './store.js';

const MAX_READINGS_PER_PLAN = 250_000;
const MAX_PEERS = 1000;
const MAX_PEER_READINGS = 2_000_000;
// Sound changes from street to street; air and weather hold for kilometres.
const NEAR_METERS = { energy: 500, arithmetic: 10_000 };

export interface CheckOptions {
  nearMeters?: number;
  viewer: Actor;
}

type ReadSeries = Awaited<ReturnType<typeof readSeries>>;

/** A plan that was whole before the other had a reading cannot have copied it. */
function mayHaveCopied({ lastUploadAtMs }: FullPlan, { firstUploadAtMs }: Peer): boolean {
  return lastUploadAtMs === null || firstUploadAtMs === null || lastUploadAtMs >= firstUploadAtMs;
}

/** Plans of one round share their peers, so a checker of many keeps up to `roomForReadings`. */
export class PlanChecker {
  readonly #seriesBySeq = new Map<number, ReadSeries>();
  readonly #peersByTask = new Map<string, Peer[]>();

  constructor(
    private readonly reader: Reader,
    private readonly options: CheckOptions,
    private roomForReadings = 0,
  ) {}

  async check(plan: FullPlan): Promise<Quality> {
    const { viewer, nearMeters = NEAR_METERS[averagingFor(plan.unit, plan.sensor)] } = this.options;
    const { series, isWhole } = await this.#seriesOf(plan.seq);
    const peers = series.length > 0 ? await this.#peersOf(plan) : [];
    const finder = new CopyFinder(series);
    const team = new TeamComparison(series, plan, nearMeters);
    let longest: { copy: Copy; planId: string | undefined } | undefined;
    let [comparedPlanCount, peerReadingCount, sawAllReadings] = [0, 0, isWhole];

    for (const peer of peers) {
      if (comparedPlanCount === MAX_PEERS || peerReadingCount >= MAX_PEER_READINGS) break;
      const other = await this.#seriesOf(peer.seq);
      comparedPlanCount++;
      peerReadingCount += other.series.length;
      sawAllReadings &&= other.isWhole;
      if (peer.taskId === plan.taskId) team.addTeamMate(other.series);
      const copy = mayHaveCopied(plan, peer) ? finder.findIn(other.series) : undefined;
      if (copy && copy.matched.length > (longest?.copy.matched.length ?? 0)) {
        const isVisible = viewer.role === 'operator' || peer.requesterId === plan.requesterId;
        longest = { copy, planId: isVisible ? peer.id : undefined };
      }
    }

    const flags = [
      flagConstant(series),
      longest && flagCopy(series, longest.copy, longest.planId),
      flagSpeed(series),
      team.flag(),
      flagRepeat(series),
      flagSpikes(series),
      await this.#flagElsewhere(plan, series),
    ];
    return {
      planId: plan.id,
      count: series.length,
      comparedPlanCount,
      complete: sawAllReadings && comparedPlanCount === peers.length,
      flags: flags.filter((flag) => flag !== undefined),
    };
  }

  async #flagElsewhere(plan: FullPlan, series: Series): Promise<Flag | undefined> {
    if (!series.some(isPlaced)) return undefined;
    const during = { fromMs: series[0].timeMs, throughMs: series.at(-1)!.timeMs };
    for (const other of await listOwnPlansBeside(this.reader, plan, during)) {
      // Across rounds, the id would tie two of a requester's pseudonyms to one person.
      const isHers = other.requesterId === plan.requesterId && other.roundId === plan.roundId;
      const { viewer } = this.options;
      const flag = flagElsewhere(series, (await this.#seriesOf(other.seq)).series, {
        otherPlanId: viewer.role === 'operator' || isHers ? other.id : undefined,
        // Distances from three known places would give the other plan's position away.
        showsDistance: maySeePositions(viewer, other.requesterId),
      });
      if (flag) return flag;
    }
  }

  async #seriesOf(planSeq: number): Promise<ReadSeries> {
    const kept = this.#seriesBySeq.get(planSeq);
    if (kept) return kept;
    const read = await readSeries(this.reader, planSeq, MAX_READINGS_PER_PLAN);
    // The first ones stay. Each check reads peers in the same order, so newer ones would never hit.
    this.roomForReadings -= read.series.length;
    if (this.roomForReadings >= 0) this.#seriesBySeq.set(planSeq, read);
    return read;
  }

  async #peersOf({ seq, taskId, roundId, sensor }: FullPlan): Promise<Peer[]> {
    if (!this.#peersByTask.has(taskId)) {
      const sensorKeys = await sensorKeysLike(this.reader, roundId, sensor);
      // One may be the plan itself, and one more shows that the limit left some out.
      const peers = await listPeers(this.reader, { taskId, roundId, sensorKeys }, MAX_PEERS + 2);
      this.#peersByTask.set(taskId, peers);
    }
    return this.#peersByTask.get(taskId)!.filter((peer) => peer.seq !== seq);
  }
}

export const checkPlan = databaseTask(
  import.meta.url,
  'checkPlan',
  (db, { plan, ...options }: CheckOptions & { plan: FullPlan }) =>
    new PlanChecker(db, options).check(plan),
);
