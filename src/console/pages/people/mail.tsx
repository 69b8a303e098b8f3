import { useEffect } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { counted, sentenceCase, time } from '../../lib/format.js';
import { refresh, useLoad } from '../../lib/load.js';
import { announce } from '../../lib/news.js';
import { useChoice, useQuery } from '../../lib/router.js';
import { api, deployment } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { choicesOf, Filter } from '../../ui/fields.js';
import { PartyName, roleOfId } from '../../ui/names.js';
import { Badge, Card, Notice, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { PeopleTabs } from './tabs.js';

const STATUSES = ['pending', 'failed', 'dropped', 'sent'] as const;

function Outcome({ id, status, address, lastError, sentAt }: Schemas['Mail']): View {
  if (status === 'sent') return <>{time(sentAt)}</>;
  return (
    <>
      {status === 'dropped' && 'It no longer mattered. '}
      {lastError ?? (status === 'pending' && 'Waiting for its turn.')}{' '}
      {status === 'failed' && (
        <Action
          label="Try again"
          onSubmit={(_, once) => api.post('/v1/mails/{id}/retry', { id, ...once })}
        >
          <p>The mail goes to {address} once more. If that address is wrong, change it instead.</p>
        </Action>
      )}
    </>
  );
}

// Sending a mail is no event, so nothing else tells the page that the queue has moved.
const QUEUE_POLL_MS = 5000;

/** Says so when mail cannot go out. */
function MailTrouble(): View {
  const { data: queue } = useLoad(() => api.get('/v1/mail-queue'), []);
  const isWaiting = deployment.mailOn && Boolean(queue?.pendingCount);
  useEffect(() => {
    const timer = isWaiting ? setInterval(refresh, QUEUE_POLL_MS) : undefined;
    return () => clearInterval(timer);
  }, [isWaiting]);
  if (!deployment.mailOn || !queue || (!queue.pausedBy && queue.failedCount === 0)) return null;
  const { pausedBy, pendingCount, failedCount } = queue;
  return (
    <Notice tone="warn">
      <span>
        {pausedBy &&
          `Mail is paused, with ${counted(pendingCount, 'mail')} waiting. It goes on by itself once the mail server takes mail again. The server's answer: “${pausedBy}”. `}
        {failedCount > 0 && `The mail server refused ${counted(failedCount, 'mail')} for good.`}
      </span>
      <Action
        label="Try all again"
        onSubmit={async (_, once) => {
          const { retriedCount } = await api.post('/v1/mail-queue/retry', once);
          announce(`Trying ${counted(retriedCount, 'mail')} again.`);
        }}
      >
        <p>Every mail that failed or is waiting is tried now.</p>
      </Action>
    </Notice>
  );
}

// Her invitation, if it is still unsent, is among these.
const LATEST_MAILS = 20;

/** When somebody was invited, or why her invitation has not reached her. */
export function Invited({
  person: { id, email, invitedAt },
}: {
  person: Pick<Schemas['Participant'], 'id' | 'email' | 'invitedAt'>;
}): View {
  const query = { participantId: id, order: 'desc', limit: LATEST_MAILS } as const;
  const mails = useLoad(() => api.get('/v1/mails', { query }), [id]).data?.items;
  const mail = mails?.find(({ kind, address }) => kind === 'invitation' && address === email);
  if (!mail?.lastError) return <>{invitedAt ? time(invitedAt) : 'Not yet'}</>;
  return (
    <>
      {mail.status === 'pending' ? 'Her invitation is waiting' : 'Her invitation was not sent'}
      <small class="error">{mail.lastError}</small>
    </>
  );
}

export function Mails(): View {
  const statusFilter = useChoice('status', STATUSES);
  const [participantId, setPerson] = useQuery('person');
  const query = { status: statusFilter[0], participantId };
  return (
    <Page title="People">
      <PeopleTabs current="/mail" />
      {!deployment.mailOn && (
        <Notice tone="warn">
          No mail server is set, so nothing is sent. An admin can hand over sign-in links instead.
        </Notice>
      )}
      <MailTrouble />
      {participantId && (
        <Notice>
          <span>
            Only mail to <PartyName role={roleOfId(participantId)} id={participantId} />
          </span>
          <button type="button" onClick={() => setPerson()}>
            Show all
          </button>
        </Notice>
      )}
      <Card
        title="Mail of the last 30 days"
        actions={
          <Filter label="State" choices={choicesOf('Any state', STATUSES)} state={statusFilter} />
        }
      >
        <PagedTable
          label="Mail"
          empty={query.status ? 'No mail is in this state.' : 'There is no mail.'}
          inputs={[query]}
          read={(paging) => api.get('/v1/mails', { query: { ...paging, ...query, order: 'desc' } })}
          columns={[
            [
              'To',
              (mail) => (
                <>
                  <PartyName role={roleOfId(mail.participantId)} id={mail.participantId} />
                  <small class="muted">{mail.address}</small>
                </>
              ),
            ],
            ['About', (mail) => sentenceCase(mail.kind)],
            ['Queued', (mail) => time(mail.createdAt)],
            ['State', (mail) => <Badge status={mail.status} />],
            ['Outcome', (mail) => <Outcome {...mail} />, 'wide'],
          ]}
        />
      </Card>
    </Page>
  );
}
