import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { counted, NONE, period, sentenceCase } from '../../lib/format.js';
import { type Loaded, useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { Card, Empty, Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { Exclude } from './exclusion.js';

type Plan = Schemas['Plan'];

const OVER_DAYS = ['drift', 'level_shift', 'unrelated'];

export function standingOf({
  leftOut,
  putBackAt,
}: Pick<Schemas['Flag'], 'leftOut' | 'putBackAt'>): string {
  if (leftOut) return 'They are left out of the results.';
  return putBackAt
    ? 'They were put back into the results.'
    : 'This might be real, so the flag leaves nothing out.';
}

// A table wants one check a row. The first does most of the work for all, so they go in turn.
let lastCheck: Promise<unknown> = Promise.resolve();

function useQuality({ id, readingCount }: Plan, changeCount = 0): Loaded<Schemas['Quality']> {
  function check(signal: AbortSignal): Promise<Schemas['Quality']> {
    const answer = lastCheck.then(() => api.get('/v1/plans/{id}/quality', { id, signal }));
    lastCheck = answer.catch(() => undefined);
    return answer;
  }
  // While readings trickle in, a check is worth repeating each time they have grown by a tenth.
  return useLoad(check, [id, changeCount], {
    live: false,
    version: Math.floor(Math.log(readingCount) / Math.log(1.1)),
  });
}

function Kinds({ plan }: { plan: Plan }): View {
  const { data, error, retry } = useQuality(plan);
  if (!data)
    return error ? (
      <button type="button" onClick={retry}>
        Check again
      </button>
    ) : (
      <span class="muted">Checking…</span>
    );
  if (data.flags.length === 0) return <span class="muted">No flags</span>;
  return (
    <>
      {data.flags.map(({ kind }) => (
        <span key={kind} class="badge" data-status="flagged">
          {sentenceCase(kind)}
        </span>
      ))}
    </>
  );
}

export function QualityBadges({ plan }: { plan: Plan }): View {
  return plan.readingCount > 0 ? <Kinds plan={plan} /> : <>{NONE}</>;
}

interface FlagProps {
  flag: Schemas['Quality']['flags'][number];
  planId: string;
  onChange: () => void;
}

function FlagAction({ flag, planId, onChange }: FlagProps): View {
  const { id, leftOut, stretches, evidence, kind } = flag;
  if (stretches.length === 0) {
    // A flag over days is about more than this plan, so it is dealt with on the instrument's page.
    if (OVER_DAYS.includes(kind)) return <a href="/instruments">See the instruments</a>;
    const until = new Date(Date.parse(evidence.to) + 1).toISOString();
    return (
      <Exclude id={planId} label="Leave this stretch out" since={evidence.from} until={until} />
    );
  }
  return (
    <Action
      label={leftOut ? 'Put these readings back' : 'Leave these readings out'}
      needs="coordinator"
      onSubmit={() =>
        api.patch('/v1/flags/{id}', { id: id!, body: { leftOut: !leftOut } }).then(onChange)
      }
    >
      <p>
        {leftOut
          ? 'Do this if you know that they are true measurements. They then count in the results.'
          : 'They then count in no result but the raw figures.'}
      </p>
    </Action>
  );
}

function FlagNotice(props: FlagProps): View {
  const { kind, detail, evidence } = props.flag;
  return (
    <Notice tone="warn">
      <span>
        <strong>{sentenceCase(kind)}.</strong> {detail} {standingOf(props.flag)}
        <small>{period(evidence.from, evidence.to)}</small>
        {evidence.otherPlanId && <a href={`/plans/${evidence.otherPlanId}`}>The other plan</a>}
      </span>
      <FlagAction {...props} />
    </Notice>
  );
}

export function QualityCard({ plan }: { plan: Plan }): View {
  const [changeCount, setChangeCount] = useState(0);
  return (
    <Card
      title="Quality"
      note="What is surely no measurement is left out of the results. Flags move no money."
    >
      <Await of={useQuality(plan, changeCount)}>
        {({ flags, count, complete }) => (
          <>
            {flags.length === 0 && (
              <Empty>
                {count === 0
                  ? 'There are no readings to check.'
                  : `Nothing stands out in ${counted(count, 'reading')}.`}
              </Empty>
            )}
            {flags.map((flag) => (
              <FlagNotice
                key={flag.kind}
                flag={flag}
                planId={plan.id}
                onChange={() => setChangeCount(changeCount + 1)}
              />
            ))}
            {!complete && <p class="muted">There was too much to check it all.</p>}
          </>
        )}
      </Await>
    </Card>
  );
}
