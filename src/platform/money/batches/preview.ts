// What a dry run shows of a batch, and the digest that ties the batch to it.
import { createHash } from 'node:crypto';
import { maskAccount } from '../payees/schemas.js';
import type { Claim } from './claim-store.js';
import { MAX_PEOPLE_LISTED, type Preview } from './preview-schema.js';
import type { Choice, Selection } from './selection.js';

/** Of who gets how much, where, and despite what. */
export function digestOf(chosen: Choice[]): string {
  const hash = createHash('sha256');
  for (const { claim, amountCents, warnings } of chosen) {
    const { participantId, payoutId, holder, account, bic } = claim;
    hash.update(
      JSON.stringify([participantId, payoutId, amountCents, holder, account, bic, warnings]),
    );
  }
  return hash.digest('base64url');
}

function partyOf({
  participantId,
  name,
  externalId,
  payoutId,
}: Claim): Pick<Claim, 'participantId' | 'name' | 'externalId' | 'payoutId'> {
  return { participantId, name, externalId, payoutId };
}

export function previewOf({ chosen, leftOut }: Selection, searchText = ''): Preview {
  const wanted = searchText.toLowerCase();
  const isWanted = ({ name, externalId }: Claim): boolean =>
    wanted === '' || `${name} ${externalId ?? ''}`.toLowerCase().includes(wanted);

  /** Those that need a decision come first, so that a long list does not hide them. */
  function listed<Row extends { claim: Claim }>(
    rows: Row[],
    isFirst: (row: Row) => boolean,
  ): Row[] {
    const found = rows.filter(({ claim }) => isWanted(claim));
    return found
      .sort((a, b) => Number(isFirst(b)) - Number(isFirst(a)))
      .slice(0, MAX_PEOPLE_LISTED);
  }

  return {
    digest: digestOf(chosen),
    paid: listed(chosen, ({ warnings }) => warnings.length > 0).map(({ claim, ...choice }) => ({
      ...partyOf(claim),
      ...choice,
      ...maskAccount(claim),
    })),
    leftOut: listed(leftOut, ({ reason }) => reason === 'excluded').map(({ claim, reason }) => ({
      ...partyOf(claim),
      amountCents: claim.amountCents,
      reason,
    })),
  };
}
