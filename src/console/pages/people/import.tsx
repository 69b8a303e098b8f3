// Previews a list of workers, and only then stores it.
import { useState } from 'preact/hooks';
import { ApiError } from '../../../client/index.js';
import { counted } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, deployment } from '../../lib/session.js';
import { messageOf } from '../../lib/words.js';
import { CheckField, TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Card, Notice, Page } from '../../ui/page.js';
import type { Content, View } from '../../ui/types.js';
import { type ColumnChoices, ColumnsCard, Outcome, type Result } from './import-outcome.js';

type Choices = ColumnChoices & { entry?: string; invite?: boolean; campaignId?: string };

const QUESTIONS: Record<string, string> = {
  entry: 'Which sheet holds the list?',
  emailColumn: 'Which column holds their e-mail addresses?',
  externalIdColumn: 'Which column holds your reference for each?',
  languageColumn: 'Which column holds their languages?',
  nameColumn: 'Which column holds their names?',
};

function Refusal({
  error,
  onAnswer,
}: {
  error: unknown;
  onAnswer: (answer: Choices) => void;
}): View {
  const { parameter = '', candidates } = error instanceof ApiError ? error.problem : {};
  if (!candidates || !QUESTIONS[parameter]) return <Notice tone="bad">{messageOf(error)}</Notice>;
  const mayBeNone = parameter === 'emailColumn' || parameter === 'nameColumn';
  return (
    <Card title={QUESTIONS[parameter]}>
      <div class="actions">
        {[...candidates, ...(mayBeNone ? [''] : [])].map((answer) => (
          <button key={answer} type="button" onClick={() => onAnswer({ [parameter]: answer })}>
            {answer || 'None of them'}
          </button>
        ))}
      </div>
    </Card>
  );
}

function ChosenFile({
  file,
  campaignId,
  onStored,
}: {
  file: File;
  campaignId?: string;
  onStored: (result: Result) => void;
}): View {
  const [query, setQuery] = useState<Choices>(
    campaignId ? { campaignId } : { invite: deployment.mailOn },
  );
  const choose = (choices: Choices): void => setQuery({ ...query, ...choices });
  const { data: result, error } = useLoad(
    () => api.post('/v1/workers/import', { query: { ...query, dryRun: true }, body: file }),
    [query],
    { live: false },
  );
  const hasEffect = result && result.created + result.updated + result.invited > 0;
  return (
    <>
      {deployment.mailOn && !campaignId && (
        <div
          class="card"
          onInput={({ target }) => choose({ invite: (target as HTMLInputElement).checked })}
        >
          <CheckField
            name="invite"
            label="Invite them by mail"
            hint="Only those who have not been invited yet."
            initial
          />
        </div>
      )}
      {error !== undefined && <Refusal error={error} onAnswer={choose} />}
      {!result && error === undefined && (
        <p class="loading" role="status">
          Reading the file…
        </p>
      )}
      {result && (
        <Notice>
          {hasEffect
            ? 'This is a preview. Nothing is stored or sent yet.'
            : 'This file would change nothing.'}
        </Notice>
      )}
      {result?.columns && <ColumnsCard columns={result.columns} onChange={choose} />}
      {result && <Outcome result={result} />}
      {hasEffect && (
        <Form
          submit={campaignId ? 'Invite them' : 'Import'}
          onSubmit={async (_, once) =>
            onStored(await api.post('/v1/workers/import', { query, body: file, ...once }))
          }
        />
      )}
    </>
  );
}

interface ListProps {
  /** Everybody on the list is invited to it. */
  campaignId?: string;
  label: string;
  hint?: string;
  done: (result: Result) => Content;
}

export function ListImport({ campaignId, label, hint, done }: ListProps): View {
  // A count gives each chosen file a fresh form, and each import an empty field.
  const [{ file, stored, step }, setState] = useState<{
    file?: File;
    stored?: Result;
    step: number;
  }>({ step: 0 });
  const [importCount, setImportCount] = useState(0);
  const onChange = ({ target }: Event): void =>
    setState({ file: (target as HTMLInputElement).files?.[0], step: step + 1 });
  function onStored(result: Result): void {
    setState({ stored: result, step });
    setImportCount(importCount + 1);
  }
  return (
    <>
      <div class="card">
        <TextField
          key={importCount}
          name="file"
          {...{ label, hint }}
          required
          input={{ type: 'file', onChange }}
        />
      </div>
      {file && <ChosenFile key={step} {...{ file, campaignId, onStored }} />}
      {stored && (
        <>
          <Notice tone="good">
            <span>
              {done(stored)}{' '}
              {stored.invited > 0 && deployment.mailOn && (
                <a href="/mail">Follow the invitations</a>
              )}
            </span>
          </Notice>
          {(!campaignId || stored.rejected > 0) && <Outcome result={stored} />}
        </>
      )}
    </>
  );
}

export function ImportWorkers(): View {
  return (
    <Page
      title="Import workers"
      back={['/workers', 'Workers']}
      lead="A spreadsheet or a CSV file, with each person's e-mail address, your reference for her, or both. You see what it would do before anything is stored."
    >
      <ListImport
        label="File"
        done={({ created }) => `Imported: ${counted(created, 'new worker')}.`}
      />
    </Page>
  );
}
