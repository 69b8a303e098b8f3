import type { Schemas } from '../../../client/index.js';
import { sentenceCase, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { announce } from '../../lib/news.js';
import { api, is } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { CheckField, TextField } from '../../ui/fields.js';
import { LanguageField } from '../../ui/language.js';
import { forgetName } from '../../ui/names.js';
import { Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { Correction } from '../money/correction.js';
import { Deposit } from '../money/deposit.js';
import { Adjustments } from '../money/ledger.js';
import { Balances, readTotals } from '../money/own.js';
import { PayeeCard } from '../money/payee.js';
import { AskForPayout } from '../money/payouts.js';
import { AccountStatement } from '../money/statement.js';
import { Transfers } from '../money/transfers.js';
import { DevicesCard } from '../devices/list.js';
import { Erase, ExportData } from './data.js';
import { Keys, type PartyGroup } from './keys.js';
import { Reach } from './reach.js';
import { WorkHistory } from './record.js';

type Participant = Schemas['Participant'];

export function standingOf({ erasedAt, suspended }: Participant): string | undefined {
  return erasedAt ? 'erased' : suspended ? 'suspended' : undefined;
}

export function readPerson(values: Values): Schemas['NewParticipantInput'] {
  return {
    name: values.text('name')!,
    email: values.text('email'),
    externalId: values.text('externalId'),
  };
}

export function PersonFields({ person }: { person?: Participant }): View {
  return (
    <>
      <TextField name="name" label="Name" required initial={person?.name} />
      {(!person || is('admin')) && (
        <>
          <TextField
            name="email"
            label="E-mail address"
            hint="She can sign in by a link to it."
            initial={person?.email}
          />
          <TextField
            name="externalId"
            label="Your reference"
            hint="Such as a resident's number. All staff see it."
            initial={person?.externalId}
          />
        </>
      )}
    </>
  );
}

function Change({ group, person }: { group: PartyGroup; person: Participant }): View {
  const { id } = person;
  async function save(values: Values): Promise<void> {
    const fields = is('admin') ? readPerson(values) : { name: values.text('name')! };
    const language = group === 'workers' ? values.text('language') : person.language;
    await api.patch(`/v1/${group}/{id}`, {
      id,
      body: values.changes({ ...fields, language, suspended: values.checked('suspended') }),
    });
    forgetName(id);
  }
  return (
    <Action label="Change" needs="coordinator" submit="Save" editing={person} onSubmit={save}>
      <PersonFields person={person} />
      {group === 'workers' && <LanguageField initial={person.language} />}
      <CheckField
        name="suspended"
        label="Suspended"
        hint="She keeps what she earned, but posts nothing and draws no payout."
        initial={person.suspended}
      />
    </Action>
  );
}

export function Person({ group, id }: { group: PartyGroup; id: string }): View {
  const loaded = useLoad(
    () => Promise.all([api.get(`/v1/${group}/{id}`, { id }), readTotals(id)]),
    [id],
  );
  return (
    <Await of={loaded} title="Participant">
      {([person, totals]) => (
        <Page
          title={person.name}
          status={standingOf(person)}
          back={[`/${group}`, sentenceCase(group)]}
          lead={
            <>
              {person.externalId && `${person.externalId} · `}Added {time(person.createdAt)} ·{' '}
              <a href={`/activity?person=${id}`}>Activity</a> · <code>{id}</code>
            </>
          }
          actions={
            person.erasedAt ? (
              <Correction id={id} isErased />
            ) : (
              <>
                {group === 'workers' && is('admin') && <ExportData id={id}>Her data</ExportData>}
                <Change group={group} person={person} />
                <Correction id={id} isErased={false} />
                <AskForPayout balanceCents={totals.closingBalanceCents} participantId={id} />
                {group === 'requesters' ? (
                  <Deposit id={id} />
                ) : (
                  <Erase
                    id={id}
                    onErased={() =>
                      announce(
                        'The worker is erased. Her name, address, keys and positions are deleted for good.',
                      )
                    }
                  />
                )}
              </>
            )
          }
        >
          <Balances totals={totals} />
          {group === 'workers' && <WorkHistory workerId={id} />}
          <div class="columns">
            <AccountStatement participantId={id} />
            {is('finance') && !person.erasedAt && <PayeeCard group={group} id={id} />}
            {is('coordinator') && !person.erasedAt && <Reach group={group} person={person} />}
            {is('coordinator') && <Keys group={group} id={id} />}
            {group === 'workers' && <DevicesCard workerId={id} />}
          </div>
          <Adjustments participantId={id} />
          <Transfers filter={{ participantId: id }} />
        </Page>
      )}
    </Await>
  );
}
