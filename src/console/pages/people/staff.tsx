import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { NONE, sentenceCase, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, me, type StaffRole } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { CheckField, type Choice, SelectField, TextField } from '../../ui/fields.js';
import { forgetName } from '../../ui/names.js';
import { Badge, Card, Facts, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { InviteField, letIn } from './adding.js';
import { Keys, NewKey, type ShownKey } from './keys.js';
import { Reach } from './reach.js';
import { PeopleTabs } from './tabs.js';

type Staff = Schemas['Staff'];

const DUTIES: Record<string, string> = {
  viewer: 'Reads rounds, results and the ledger.',
  coordinator: 'Also runs rounds, schedules and disputes, and adds, invites and suspends people.',
  finance: 'Reads as a viewer does, and handles deposits, corrections and payouts.',
  admin: 'May do everything, and can act as anybody.',
};

function readStaff(values: Values): Schemas['NewStaffInput'] {
  const staffRole = values.text('staffRole') as StaffRole;
  return { name: values.text('name')!, email: values.text('email'), staffRole };
}

function StaffFields({ member }: { member?: Staff }): View {
  const choices = Object.keys(DUTIES).map((role): Choice => [role, sentenceCase(role)]);
  return (
    <>
      <TextField name="name" label="Name" required initial={member?.name} />
      <TextField
        name="email"
        label="E-mail address"
        hint="She can sign in by a link to it."
        initial={member?.email}
      />
      <SelectField name="staffRole" label="Role" choices={choices} initial={member?.staffRole} />
      <Facts of={Object.fromEntries(choices.map(([role, name]) => [name, DUTIES[role]]))} />
    </>
  );
}

export function StaffList(): View {
  const [shown, setShown] = useState<ShownKey | undefined>(undefined);
  const add = (
    <Action
      label="Add staff"
      submit="Add"
      primary
      onSubmit={async (values, once) =>
        setShown(
          await letIn(
            'staff',
            await api.post('/v1/staff', { body: readStaff(values), ...once }),
            values,
          ),
        )
      }
    >
      <StaffFields />
      <InviteField />
    </Action>
  );
  return (
    <Page title="People" actions={add}>
      <PeopleTabs current="/staff" />
      <Card title="Staff">
        <PagedTable
          label="Staff"
          empty="There are no staff yet, beside the key in the service's settings."
          read={(query) => api.get('/v1/staff', { query })}
          columns={[
            [
              'Name',
              ({ id, name, suspended }) => (
                <>
                  <a href={`/staff/${id}`}>{name}</a> {suspended && <Badge status="suspended" />}
                </>
              ),
            ],
            ['Role', ({ staffRole }) => sentenceCase(staffRole)],
            ['E-mail address', ({ email }) => email ?? NONE],
            ['Added', ({ createdAt }) => time(createdAt)],
          ]}
        />
      </Card>
      {shown && <NewKey {...shown} onClose={() => setShown(undefined)} />}
    </Page>
  );
}

function Change({ member }: { member: Staff }): View {
  const { id } = member;
  async function save(values: Values): Promise<void> {
    const body = values.changes({ ...readStaff(values), suspended: values.checked('suspended') });
    const stepsDown = id === me().id && (body.staffRole !== undefined || body.suspended);
    values.confirm(stepsDown && 'You will no longer be an admin, and cannot undo this yourself.');
    await api.patch('/v1/staff/{id}', { id, body });
    forgetName(id);
  }
  return (
    <Action label="Change" submit="Save" editing={member} onSubmit={save}>
      <StaffFields member={member} />
      <CheckField
        name="suspended"
        label="Suspended"
        hint="For somebody who has left. Her keys and links end for good."
        initial={member.suspended}
      />
    </Action>
  );
}

export function StaffPage({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/staff/{id}', { id }), [id]);
  return (
    <Await of={loaded} title="Staff">
      {(member) => (
        <Page
          title={member.name}
          status={member.suspended ? 'suspended' : member.staffRole}
          back={['/staff', 'Staff']}
          lead={DUTIES[member.staffRole]}
          actions={<Change member={member} />}
        >
          {!member.suspended && (
            <div class="columns">
              <Reach group="staff" person={member} />
              <Keys group="staff" id={id} />
            </div>
          )}
        </Page>
      )}
    </Await>
  );
}
