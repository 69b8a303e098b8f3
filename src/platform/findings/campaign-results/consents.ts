// Where the owners of fixed devices have agreed to `showOnMaps`.
import { cellToChildren } from 'h3-js';
import { chunksOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { FINEST_RESOLUTION, finestCellAt, parentOf, toH3Index } from '../summaries/cells.js';
import { isInBox } from './places.js';
import { boxOf } from './schemas.js';
import { consentedPlans, TASKS_PER_QUERY } from './store.js';
import type { Survey } from './survey.js';

const FINEST_AGREED_RESOLUTION = 9;

/** The id of the consent under which a plan's shares in this cell may be shown alone, if any. */
export type ConsentFinder = (planSeq: number, cell: number) => string | undefined;

/** A box that cuts through the device's cell would tell which part of it the device is in. */
function isWhollyInBox(bbox: string, finestCell: number): boolean {
  const resolution = FINEST_AGREED_RESOLUTION;
  const agreedCell = toH3Index(parentOf(finestCell, resolution), resolution);
  return cellToChildren(agreedCell, FINEST_RESOLUTION).every((cell) => isInBox(boxOf(bbox), cell));
}

/** A consent covers the cell in which the device stands, and not a walk that its owner uploads. */
export async function findConsents(reader: Reader, survey: Survey): Promise<ConsentFinder> {
  const { by, resolution, bbox } = survey.question;
  if (by !== 'cell' || resolution > FINEST_AGREED_RESOLUTION) return () => undefined;
  const byPlan = new Map<number, { consentId: string; cell: number }>();
  for (const some of chunksOf(survey.sources, TASKS_PER_QUERY)) {
    const taskIds = some.map(({ id }) => id);
    for (const { seq, consentId, lat, lon } of await consentedPlans(reader, taskIds)) {
      const finestCell = finestCellAt(lat, lon);
      if (bbox === undefined || isWhollyInBox(bbox, finestCell))
        byPlan.set(seq, { consentId, cell: parentOf(finestCell, resolution) });
    }
  }
  return (planSeq, cell) => {
    const consent = byPlan.get(planSeq);
    return consent?.cell === cell ? consent.consentId : undefined;
  };
}
