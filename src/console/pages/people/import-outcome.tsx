// What a list does, or would do, and what each of its columns is taken for.
import type { Schemas } from '../../../client/index.js';
import { NONE, number } from '../../lib/format.js';
import { deployment } from '../../lib/session.js';
import { Filter } from '../../ui/fields.js';
import { Card, Stat, Stats } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';

export type Result = Schemas['ImportResult'];
type Columns = NonNullable<Result['columns']>;
type Field = NonNullable<Columns[number]['takenFor']>;
export type ColumnChoices = Partial<Record<`${Field}Column`, string>>;

const FIELD_LABELS: Record<Field, string> = {
  name: 'Name',
  firstName: 'First name',
  lastName: 'Surname',
  email: 'E-mail address',
  externalId: 'Your reference',
  language: 'Language',
};

export function ColumnsCard({
  columns,
  onChange,
}: {
  columns: Columns;
  onChange: (choices: ColumnChoices) => void;
}): View {
  // Every field is sent, so that the service guesses at none of them again.
  function assign(heading: string, chosen?: string): void {
    const headingOf = (field: string): string =>
      field === chosen
        ? heading
        : (columns.find((one) => one.takenFor === field && one.heading !== heading)?.heading ?? '');
    onChange(
      Object.fromEntries(
        Object.keys(FIELD_LABELS).map((field) => [`${field}Column`, headingOf(field)]),
      ),
    );
  }
  return (
    <Card title="The file's columns">
      <Table
        label="The file's columns"
        empty=""
        rows={columns}
        columns={[
          ['Heading', ({ heading }) => heading],
          ['For example', ({ example }) => example || NONE],
          [
            'Taken for',
            ({ heading, takenFor }) => (
              <Filter
                label={`${heading} is taken for`}
                choices={[['', 'Not imported'], ...Object.entries(FIELD_LABELS)]}
                state={[takenFor ?? undefined, (chosen) => assign(heading, chosen)]}
              />
            ),
          ],
        ]}
      />
    </Card>
  );
}

export function Outcome({ result }: { result: Result }): View {
  const { sample, changes = [], kept, problems, rejected, unusedColumns } = result;
  return (
    <>
      <Stats>
        <Stat label="New" value={number(result.created)} />
        <Stat label="Changed" value={number(result.updated)} />
        <Stat label="Unchanged" value={number(result.unchanged)} />
        <Stat label="Left out" value={number(rejected)} />
        {deployment.mailOn && <Stat label="Invitations" value={number(result.invited)} />}
      </Stats>
      {sample && (
        <Card title="The first rows, as they were read">
          <Table
            label="The first rows"
            empty="No row could be used."
            rows={sample}
            columns={[
              ['Name', ({ name }) => name ?? NONE],
              ['E-mail address', ({ email }) => email ?? NONE],
              ['Your reference', ({ externalId }) => externalId ?? NONE],
            ]}
          />
        </Card>
      )}
      {!sample && unusedColumns.length > 0 && <p>Not imported: {unusedColumns.join(', ')}.</p>}
      {changes.length > 0 && (
        <Card
          title="What changes"
          note={result.updated > changes.length ? `The first ${changes.length}.` : undefined}
        >
          <Table
            label="What changes"
            empty=""
            rows={changes}
            columns={[
              ['Row', ({ row, workerId }) => <a href={`/workers/${workerId}`}>{row}</a>],
              ['Detail', ({ field }) => FIELD_LABELS[field]],
              ['From', ({ from }) => from ?? NONE],
              ['To', ({ to }) => to ?? NONE],
            ]}
          />
        </Card>
      )}
      {kept.length > 0 && (
        <Card
          title="Where the list is out of date"
          note="These were changed since, by her or by an admin, and stay as they are."
        >
          <Table
            label="Where the list is out of date"
            empty=""
            rows={kept}
            columns={[
              ['Row', ({ row, workerId }) => <a href={`/workers/${workerId}`}>{row}</a>],
              ['Detail', ({ field }) => FIELD_LABELS[field]],
            ]}
          />
        </Card>
      )}
      {rejected > 0 && (
        <Card
          title="Rows that are left out"
          note={`${rejected > problems.length ? `The first ${problems.length}. ` : ''}Mend them, and import the same file again: nobody is added or invited twice.`}
        >
          <Table
            label="Rows that are left out"
            empty=""
            rows={problems}
            columns={[
              ['Row', ({ row }) => row],
              ['Why', ({ detail }) => detail, 'wide'],
            ]}
          />
        </Card>
      )}
    </>
  );
}
