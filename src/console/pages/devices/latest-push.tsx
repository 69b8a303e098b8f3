import { msg, t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { wordFor } from '../../lib/words.js';
import { Card } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import type { Device } from './form.js';

type Field = Device['latestPush'][number];

const USES: Record<string, string> = {
  reading: msg('Stored for'),
  rejected: msg('Rejected by'),
  time: msg('The time'),
  position: msg('The position'),
  unit: msg('A unit'),
  unused: msg('Not kept'),
};

function TaskLink({ planId: id }: { planId: string }): View {
  const plan = useLoad(() => api.get('/v1/plans/{id}', { id }), [id], { live: false }).data;
  return (
    <>
      {' '}
      <a href={`/plans/${id}`}>{plan?.task.title ?? t('a plan')}</a>
    </>
  );
}

function whereItWent({ use, planIds }: Field): View {
  return (
    <span>
      {wordFor(USES, use)}
      {planIds.map((planId) => (
        <TaskLink key={planId} planId={planId} />
      ))}
    </span>
  );
}

export function LatestPush({ device: { latestPush } }: { device: Device }): View {
  if (latestPush.length === 0) return null;
  const isWithheld = latestPush[0].value === null;
  return (
    <Card
      title={t('Its latest push')}
      note={
        isWithheld ? 'Values may give a place away, so your role does not see them.' : undefined
      }
    >
      <Table
        label={t('Its latest push')}
        empty=""
        rows={latestPush.map((field) => ({ ...field, id: field.name }))}
        columns={[
          [t('Field'), ({ name }) => <code>{name}</code>],
          [t('Value'), ({ value }) => value ?? 'Withheld'],
          [t('Where it went'), whereItWent],
        ]}
      />
    </Card>
  );
}
