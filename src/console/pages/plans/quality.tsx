import type { Schemas } from '../../../client/index.js';
import { counted, NONE, period, sentenceCase } from '../../lib/format.js';
import { type Loaded, useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Card, Empty, Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

type Plan = Schemas['Plan'];

// Checks are costly and a table wants one a row, so they go one after another.
let lastCheck: Promise<unknown> = Promise.resolve();

function useQuality({ id, readingCount }: Plan): Loaded<Schemas['Quality']> {
  function check(signal: AbortSignal): Promise<Schemas['Quality']> {
    const answer = lastCheck.then(() => api.get('/v1/plans/{id}/quality', { id, signal }));
    lastCheck = answer.catch(() => undefined);
    return answer;
  }
  // While readings trickle in, a check is worth repeating each time they have grown by a tenth.
  return useLoad(check, [id], {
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

export function QualityCard({ plan }: { plan: Plan }): View {
  return (
    <Card title="Quality" note="Flags are hints for a closer look. They move no money.">
      <Await of={useQuality(plan)}>
        {({ flags, count, complete }) => (
          <>
            {flags.length === 0 && (
              <Empty>
                {count === 0
                  ? 'There are no readings to check.'
                  : `Nothing stands out in ${counted(count, 'reading')}.`}
              </Empty>
            )}
            {flags.map(({ kind, detail, evidence }) => (
              <Notice key={kind} tone="warn">
                <span>
                  <strong>{sentenceCase(kind)}.</strong> {detail}
                  <small>{period(evidence.from, evidence.to)}</small>
                </span>
                {evidence.otherPlanId && (
                  <a href={`/plans/${evidence.otherPlanId}`}>The other plan</a>
                )}
              </Notice>
            ))}
            {!complete && <p class="muted">There was too much to check it all.</p>}
          </>
        )}
      </Await>
    </Card>
  );
}
