// What the operator's pages of one round share: its head, its steps and its tabs.
import type { Schemas } from '../../../client/index.js';
import { serverNowMs } from '../../lib/clock.js';
import { counted, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { CheckField } from '../../ui/fields.js';
import { Links, Notice, Page } from '../../ui/page.js';
import type { Content, View } from '../../ui/types.js';
import { RoundLead } from './lead.js';

export type Round = Schemas['Round'];

const TABS = [
  ['', 'Overview'],
  ['/fairness', 'Fairness'],
  ['/offers', 'Offers'],
  ['/plans', 'Plans'],
  ['/flags', 'Flags'],
  ['/settlement', 'Settlement'],
];

/** Asks for consent only where settling now takes something from somebody. */
function SettleAnyway({ round: { id, uploadBy } }: { round: Round }): View {
  const disputes = useLoad(
    () => api.get('/v1/disputes', { query: { roundId: id, status: 'open', limit: 1 } }),
    [id],
  );
  const objections = [
    serverNowMs() < Date.parse(uploadBy) &&
      `Workers may upload until ${time(uploadBy)}. Readings that come after settling earn nothing.`,
    disputes.data?.items.length && 'Open disputes will expire, and their workers be paid.',
  ].filter(Boolean);
  return objections.length > 0 ? (
    <CheckField name="force" label="Settle now all the same" required hint={objections.join(' ')} />
  ) : null;
}

function Steps({ round }: { round: Round }): View {
  const { id, status } = round;
  return (
    <>
      <a class="button" href={`/activity?round=${id}`}>
        Activity
      </a>
      {(status === 'open' || status === 'sensing') && (
        <a class="button" href={`/rounds/${id}/edit`}>
          Change
        </a>
      )}
      {(status === 'open' || status === 'solving') && (
        <Action
          label="Cancel the round"
          danger
          onSubmit={(_, once) => api.post('/v1/rounds/{id}/cancel', { id, ...once })}
        >
          <p>Every requester gets her budget back, and no plans are made.</p>
        </Action>
      )}
      {status === 'open' && (
        <Action
          label="Solve"
          title="Solve the round"
          primary
          onSubmit={(_, once) => api.post('/v1/rounds/{id}/solve', { id, ...once })}
        >
          <p>
            This turns {counted(round.taskCount, 'task')} and {counted(round.offerCount, 'offer')}{' '}
            into plans. Plans are promises: the round can then no longer be cancelled.
          </p>
          {Date.parse(round.sensingEndsAt) <= serverNowMs() && (
            <CheckField
              name="replay"
              label="Solve it as a replay"
              required
              hint={`Sensing ended ${time(round.sensingEndsAt)}, so only readings that were taken by then can count. For new work, change the round's times first.`}
            />
          )}
        </Action>
      )}
      {status === 'sensing' && (
        <Action
          label="Settle"
          title="Settle the round"
          primary
          onSubmit={(values, once) =>
            api.post('/v1/rounds/{id}/settle', {
              id,
              body: { force: values.checked('force') },
              ...once,
            })
          }
        >
          <p>
            This closes uploads, pays for the delivered time and refunds the rest. It cannot be
            undone.
          </p>
          <SettleAnyway round={round} />
        </Action>
      )}
    </>
  );
}

export function RoundFrame({
  id,
  tab,
  children,
}: {
  id: string;
  tab: string;
  children: (round: Round) => Content;
}): View {
  const loaded = useLoad(() => api.get('/v1/rounds/{id}', { id }), [id]);
  const base = `/rounds/${id}`;
  return (
    <Await of={loaded} title="Round">
      {(round) => (
        <Page
          title={round.name}
          status={round.status}
          back={['/rounds', 'Rounds']}
          lead={<RoundLead round={round} />}
          actions={is('coordinator') && <Steps round={round} />}
        >
          {round.lastError && <Notice tone="bad">The last solve failed: {round.lastError}</Notice>}
          <Links
            label="This round"
            current={base + tab}
            links={TABS.map(([path, text]) => [base + path, text])}
          />
          {children(round)}
        </Page>
      )}
    </Await>
  );
}
