import { type Actor, hasStaffRole } from './actor.js';

/**
 * The one rule for who may see where a person is or was. A position is often a home.
 *
 * Among staff, only coordinators and admins may. So may the `partyIds` of the record that holds
 * the position: its worker and, for a reading, the requester of its task. Anyone else gets null
 * where the field allows it, and otherwise does without the item.
 */
export function maySeePositions(viewer: Actor, ...partyIds: string[]): boolean {
  return hasStaffRole(viewer, 'coordinator') || partyIds.includes(viewer.id);
}
