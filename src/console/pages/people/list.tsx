import { useState } from 'preact/hooks';
import { NONE, time } from '../../lib/format.js';
import { useQuery } from '../../lib/router.js';
import { api, is } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import { Badge, Card, Page } from '../../ui/page.js';
import { Search } from '../../ui/search.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { InviteField, letIn } from './adding.js';
import { NewKey, type PartyGroup, type ShownKey } from './keys.js';
import { PersonFields, readPerson, standingOf } from './person.js';
import { PeopleTabs } from './tabs.js';

export function People({ group }: { group: PartyGroup }): View {
  const [shown, setShown] = useState<ShownKey | undefined>(undefined);
  const search = useQuery('q');
  const [q] = search;
  const path = `/v1/${group}` as const;
  const add = (
    <Action
      label={group === 'workers' ? 'Add a worker' : 'Add a requester'}
      submit="Add"
      needs="coordinator"
      primary
      onSubmit={async (values, once) => {
        const added = await api.post(path, { body: readPerson(values), ...once });
        setShown(await letIn(group, added, values));
      }}
    >
      <PersonFields />
      <InviteField />
    </Action>
  );
  const tools = (
    <>
      <Search
        label={is('coordinator') ? 'Name, address or reference' : 'Name or reference'}
        state={search}
      />
      <Download file={`${group}.csv`} read={() => api.download(path, { query: READABLE_CSV })}>
        CSV
      </Download>
    </>
  );
  return (
    <Page
      title="People"
      actions={
        <>
          {group === 'workers' && is('coordinator') && (
            <a class="button" href="/workers/import">
              Import a list
            </a>
          )}
          {add}
        </>
      }
    >
      <PeopleTabs current={`/${group}`} />
      <Card title="Newest first" actions={tools}>
        <PagedTable
          label="People"
          empty={q ? 'Nobody was found.' : `There are no ${group} yet.`}
          inputs={[q]}
          read={(paging) => api.get(path, { query: { ...paging, q, order: 'desc' } })}
          columns={[
            [
              'Name',
              (person) => (
                <>
                  <a href={`/${group}/${person.id}`}>{person.name}</a>{' '}
                  {standingOf(person) && <Badge status={standingOf(person)!} />}
                </>
              ),
            ],
            is('coordinator') && ['E-mail address', (person) => person.email ?? NONE],
            ['Your reference', (person) => person.externalId ?? NONE],
            ['Added', (person) => time(person.createdAt)],
          ]}
        />
      </Card>
      {shown && <NewKey {...shown} onClose={() => setShown(undefined)} />}
    </Page>
  );
}
