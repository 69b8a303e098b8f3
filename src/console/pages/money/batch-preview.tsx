// What a batch would be: its figures, and its people by name.
import type { Schemas } from '../../../client/index.js';
import type { Once } from '../../lib/attempts.js';
import { counted, money, NONE, number } from '../../lib/format.js';
import { Action } from '../../ui/dialog.js';
import { Card, Notice, Stat, Stats } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { SKIP_REASONS } from '../../wording/payouts.js';
import { BatchNotices, LeftOut, Warnings } from './batch-review.js';

type Proposed = Schemas['MadePayoutBatch'];
type Preview = NonNullable<Proposed['preview']>;

function Who({ name, externalId, payoutId }: Preview['paid' | 'leftOut'][number]): View {
  return (
    <>
      {name}
      <small class="muted">
        {[externalId, payoutId && 'A payout that was asked for'].filter(Boolean).join(' · ')}
      </small>
    </>
  );
}

export function PreviewFigures({
  batch,
  isOutdated,
  make,
}: {
  batch: Proposed;
  isOutdated: boolean;
  make: (once: Once) => Promise<void>;
}): View {
  const { payoutCount, totalCents } = batch;
  const action = payoutCount > 0 && (
    <Action label="Make the batch" primary onSubmit={(_values, once) => make(once)}>
      <p>
        The batch pays {money(totalCents)}, in {counted(payoutCount, 'payout')}. Nothing goes to the
        bank until you give it the file.
      </p>
    </Action>
  );
  return (
    <Card title="Preview" note="Nothing has moved yet." actions={action}>
      <div class="stack" role="status">
        {isOutdated && (
          <Notice tone="warn">
            No batch was made: the people, amounts or accounts had changed since the preview. This
            is a new preview. Check it, and make the batch again.
          </Notice>
        )}
        <Stats>
          <Stat label="Payouts" value={number(payoutCount)} />
          <Stat label="Total" value={money(totalCents)} />
        </Stats>
        <BatchNotices {...batch} />
        <h3>Left out</h3>
        <LeftOut {...batch} />
      </div>
    </Card>
  );
}

export function PreviewPeople({
  batch: { preview, payoutCount, skipped, remainingCount },
  search,
  setLeftOut,
}: {
  batch: Proposed;
  search: View;
  setLeftOut: (participantId: string, isLeftOut: boolean) => void;
}): View {
  const { paid, leftOut } = preview!;
  const leftOutCount = Object.values(skipped).reduce((sum, count) => sum + count, remainingCount);
  const noteOf = (shownCount: number, count: number): string | undefined =>
    shownCount < count
      ? `${number(shownCount)} of ${number(count)}. Find others by name.`
      : undefined;
  const toggle = (participantId: string, isLeftOut: boolean): View => (
    <button type="button" onClick={() => setLeftOut(participantId, isLeftOut)}>
      {isLeftOut ? 'Leave out' : 'Put back'}
    </button>
  );
  return (
    <>
      <Card title="Who is paid" note={noteOf(paid.length, payoutCount)} actions={search}>
        <Table
          key={paid.length}
          label="Who is paid"
          empty="Nobody."
          rows={paid}
          columns={[
            ['To', (row) => <Who {...row} />],
            [
              'Account',
              ({ iban, email, account, warnings }) => (
                <>
                  {iban ?? email ?? account}
                  <Warnings of={warnings} />
                </>
              ),
              'wide',
            ],
            ['Amount', ({ amountCents }) => money(amountCents), 'number'],
            ['Choice', ({ participantId }) => toggle(participantId, true)],
          ]}
        />
      </Card>
      {leftOutCount > 0 && (
        <Card
          title="Who is left out"
          note={noteOf(leftOut.length, leftOutCount) ?? 'Their money waits for a later batch.'}
        >
          <Table
            key={leftOut.length}
            label="Who is left out"
            empty="Nobody."
            rows={leftOut}
            columns={[
              ['Person', (row) => <Who {...row} />],
              ['Why', ({ reason }) => SKIP_REASONS[reason] ?? reason, 'wide'],
              ['Amount', ({ amountCents }) => money(amountCents), 'number'],
              [
                'Choice',
                ({ participantId, reason }) =>
                  reason === 'excluded' ? toggle(participantId, false) : NONE,
              ],
            ]}
          />
        </Card>
      )}
    </>
  );
}
