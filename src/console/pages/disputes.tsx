import type { Schemas } from '../../client/index.js';
import { NONE, time } from '../lib/format.js';
import { msg, rich, t } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import { useChoice } from '../lib/router.js';
import { api, is } from '../lib/session.js';
import { Await } from '../ui/await.js';
import { Action } from '../ui/dialog.js';
import { choicesOf, Filter, LongTextField } from '../ui/fields.js';
import { NameLink, PartyName } from '../ui/names.js';
import { Badge, Card, Facts, Page } from '../ui/page.js';
import { PagedTable } from '../ui/table.js';
import type { View } from '../ui/types.js';
import { StretchFields, stretchIn, stretchText } from './plans/stretches.js';

type Dispute = Schemas['Dispute'];

const STATUSES = ['open', 'upheld', 'rejected', 'expired'] as const;
const OPENED_BY: Record<string, string> = {
  operator: msg('{time}, by the operator'),
  requester: msg('{time}, by the requester'),
};
const RULINGS = [
  {
    label: 'Reject',
    upheld: false,
    effect: 'The readings stand, and the worker is paid for them.',
  },
  {
    label: 'Uphold',
    upheld: true,
    effect: "The disputed readings earn nothing, and leave the task's results.",
  },
];

function Steps({ dispute }: { dispute: Dispute }): View {
  const { id, answeredAt, since, until } = dispute;
  if (is('worker') && !answeredAt) {
    return (
      <Action
        label={t('Answer')}
        primary
        onSubmit={(values, once) =>
          api.post('/v1/disputes/{id}/answer', {
            id,
            body: { answer: values.text('answer')! },
            ...once,
          })
        }
      >
        <LongTextField
          name="answer"
          label={t('Your answer')}
          hint={t('You can answer once. The requester and the operator see it.')}
          required
        />
      </Action>
    );
  }
  if (!is('coordinator')) return null;
  return (
    <>
      {RULINGS.map(({ label, upheld, effect }) => (
        <Action
          key={label}
          label={label}
          title={`${label} the dispute`}
          danger={upheld}
          onSubmit={(values, once) =>
            api.post('/v1/disputes/{id}/resolve', {
              id,
              body: {
                upheld,
                note: values.text('note'),
                ...(upheld && stretchIn(values, dispute)),
              },
              ...once,
            })
          }
        >
          <p>{effect} A ruling is final.</p>
          <LongTextField name="note" label="Note" hint="Both sides see it." />
          {upheld && (
            <StretchFields {...{ since, until }} hint="You can void less than was disputed." />
          )}
        </Action>
      ))}
    </>
  );
}

function DisputeCard({ dispute, title }: { dispute: Dispute; title: string }): View {
  const { status, reason, answer, note, reviewBy } = dispute;
  const words = (text: string | null): View =>
    text === null ? null : <span class="prose">{text}</span>;
  return (
    <Card title={title} actions={status === 'open' && <Steps dispute={dispute} />}>
      <Facts
        of={{
          [t('State')]: <Badge status={status} />,
          [t('Opened')]: t(OPENED_BY[dispute.openedBy], { time: time(dispute.createdAt) }),
          [t('Readings')]: stretchText(dispute),
          [t('Reason')]: words(reason),
          [t("The worker's answer")]: words(answer),
          [t("The operator's note")]: words(note),
          [t('Expires')]:
            status === 'open' &&
            reviewBy &&
            t('{time}; the worker is then paid', { time: time(reviewBy) }),
          [t('Closed')]: dispute.closedAt && time(dispute.closedAt),
        }}
      />
    </Card>
  );
}

export function PlanDisputes({ planId }: { planId: string }): View {
  const loaded = useLoad(() => api.all('/v1/disputes', { query: { planId } }), [planId]);
  return (
    <>
      {loaded.data?.map((dispute) => (
        <DisputeCard key={dispute.id} dispute={dispute} title={t('Dispute')} />
      ))}
    </>
  );
}

export function OpenDispute({ planId: id }: { planId: string }): View {
  const query = { planId: id, status: 'open', limit: 1 } as const;
  if (useLoad(() => api.get('/v1/disputes', { query }), [id]).data?.items.length !== 0) return null;
  return (
    <Action
      label="Dispute the readings"
      needs="coordinator"
      submit="Open the dispute"
      onSubmit={(values, once) =>
        api.post('/v1/plans/{id}/disputes', {
          id,
          body: { reason: values.text('reason')!, ...stretchIn(values) },
          ...once,
        })
      }
    >
      <LongTextField
        name="reason"
        label="Reason"
        hint="The worker sees it and can answer. The operator rules."
        required
      />
      <StretchFields hint="With no times, the dispute is about the whole plan." />
    </Action>
  );
}

export function DisputePage({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/disputes/{id}', { id }), [id]);
  return (
    <Page title={t('Dispute')} back={is('worker') ? undefined : ['/disputes', 'Disputes']}>
      <Await of={loaded}>
        {(dispute) => (
          <div class="stack narrow">
            <p>
              {rich('About the readings of {worker} for {task}.', {
                worker: <PartyName role="worker" id={dispute.workerId} />,
                task: <NameLink kind="tasks" id={dispute.taskId} />,
              })}{' '}
              <a href={`/plans/${dispute.planId}`}>{t('See the plan and its readings')}</a>
            </p>
            <DisputeCard dispute={dispute} title={t('The case')} />
          </div>
        )}
      </Await>
    </Page>
  );
}

export function Disputes(): View {
  const filter = useChoice('status', STATUSES);
  const [status] = filter;
  return (
    <Page title="Disputes" lead="An open dispute holds up its round's settlement for a while.">
      <Card
        title="Newest first"
        actions={<Filter label="State" choices={choicesOf('Any state', STATUSES)} state={filter} />}
      >
        <PagedTable
          label="Disputes"
          empty={status ? `No dispute is ${status}.` : 'Nothing has been disputed.'}
          inputs={[status]}
          read={(paging) =>
            api.get('/v1/disputes', { query: { ...paging, status, order: 'desc' } })
          }
          columns={[
            [
              'Reason',
              ({ id, reason }) => (
                <a class="clipped" href={`/disputes/${id}`}>
                  {reason ?? 'Erased'}
                </a>
              ),
            ],
            ['State', (dispute) => <Badge status={dispute.status} />],
            [
              "The operator's note",
              ({ note }) => (note ? <span class="clipped">{note}</span> : NONE),
            ],
            ['Task', (dispute) => <NameLink kind="tasks" id={dispute.taskId} />],
            ['Worker', (dispute) => <PartyName role="worker" id={dispute.workerId} />],
            ['Opened', (dispute) => time(dispute.createdAt)],
          ]}
        />
      </Card>
    </Page>
  );
}
