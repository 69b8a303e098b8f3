// A task's map for a caller who sees no positions. Squares of any size could be subtracted from one
// another, or hold one person, so she gets the hexagons that a publication could show.
import { cellToBoundary, getHexagonEdgeLengthAvg, UNITS } from 'h3-js';
import { MS_PER_HOUR, toInstant } from '../../../core/time.js';
import { databaseTask } from '../../../jobs/database-task.js';
import type { Round } from '../../market/rounds/store.js';
import type { Task } from '../../market/tasks/store.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { findItems } from '../campaign-results/items.js';
import { COARSEST_RESOLUTION, NO_UNIT, type Question } from '../campaign-results/schemas.js';
import { FINEST_RESOLUTION } from '../summaries/cells.js';
import type { Cell } from './schemas.js';

interface Hexagons {
  resolution: number;
  /** From one side to the opposite one, to the nearest ten. */
  widthMeters: number;
}

interface CellsRequest extends Pick<Question, 'resolution' | 'values'> {
  task: Task;
  round: Round;
}

/** The finest that are at least so wide, or else the coarsest. */
export function hexagonsFor(cellMeters: number): Hexagons {
  for (let resolution = FINEST_RESOLUTION; ; resolution--) {
    const edgeMeters = getHexagonEdgeLengthAvg(resolution, UNITS.m);
    const widthMeters = Math.round((edgeMeters * Math.sqrt(3)) / 10) * 10;
    if (widthMeters >= cellMeters || resolution === COARSEST_RESOLUTION)
      return { resolution, widthMeters };
  }
}

export const findAnonymousCells = databaseTask(
  import.meta.url,
  'findAnonymousCells',
  (db, { task, round, ...choices }: CellsRequest): Promise<Gathered & { cells: Cell[] }> =>
    db.snapshot(async (reader) => {
      const question: Question = {
        ...choices,
        by: 'cell',
        period: 'all',
        sensor: task.sensor,
        unit: task.unit ?? NO_UNIT,
        timezone: round.timezone ?? 'UTC',
        // The hour that holds the window's start may begin before it.
        since: toInstant(round.sensingStartsAtMs - MS_PER_HOUR),
        until: toInstant(round.sensingEndsAtMs),
      };
      const { requesterId, id: taskId } = task;
      const inquiry = { question, requesterId, taskId, seesPositions: false };
      const { items, isWhole, laggingRoundIds } = await findItems(reader, inquiry);
      const cells = items.map(({ cell, count, mean, contributorCount }): Cell => ({
        type: 'Feature',
        geometry: { type: 'Polygon', coordinates: [cellToBoundary(cell!, true)] },
        properties: { count, mean, min: null, max: null, planCount: contributorCount },
      }));
      return { isWhole, laggingRoundIds, cells };
    }),
);
