// Previews a file, asks for whatever it leaves open, and only then stores it.
import { useEffect, useMemo, useState } from 'preact/hooks';
import { ApiError, type Schemas } from '../../../client/index.js';
import { isUnreachable } from '../../lib/failures.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { useSignal } from '../../lib/signal.js';
import { messageOf } from '../../lib/words.js';
import { LocateButton, PlaceFields, readPlace, typedPlace } from '../../map/place-fields.js';
import { isNoise } from '../../sensing/level.js';
import { CheckField, type Choice, SelectField, TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Card, Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { removals } from './remove-readings.js';
import {
  ANSWERS,
  askedQuestion,
  type Chosen,
  queryOf,
  type Question,
  QuestionField,
  settledQuestions,
} from './upload-choices.js';
import { Outcome, Preview } from './upload-preview.js';

type Result = Schemas['UploadResult'];

const FILE_BYTES = 20 * 1024 * 1024;
// Each preview sends the whole file, so it waits for typing to pause.
const TYPING_MS = 400;

type Recipient = Schemas['Plan'] | Schemas['Station'];

interface FileProps {
  to: Recipient;
  file: File;
  onStored: (result: Result) => void;
}

/** Readings do not say where they came from, so a replacement takes those of every source. */
function replacementHint(to: Recipient): string {
  const warning =
    'task' in to && to.task.browserSensing && isNoise(to.task)
      ? t('All of them go, also those from other files or from your microphone or a device.')
      : t('All of them go, also those from other files or from a device.');
  return `${warning} ${t('To keep some, leave this unticked and use “Remove readings” for the times that were wrong.')}`;
}

function ChosenFile({ to, file, onStored }: FileProps): View {
  const { id, readingCount } = to;
  const { unit } = 'task' in to ? to.task : to;
  const path = 'task' in to ? '/v1/plans/{id}/readings' : '/v1/stations/{id}/readings';
  const [chosen, setChosen] = useState<Chosen>({});
  const [replace, setReplace] = useState(false);
  const [place, setPlace] = useState(typedPlace());
  const removalCount = useSignal(removals);
  useEffect(() => setReplace(false), [removalCount]);
  // A question stays once it has come up, so that an answer which leads nowhere can be changed.
  const questions = useMemo(() => new Map<string, Question>(), []);

  const query = { ...queryOf(chosen), ...readPlace(place), replace: replace || undefined };
  const preview = useLoad(
    () => api.post(path, { id, query: { ...query, dryRun: true }, body: file }),
    [JSON.stringify(query), removalCount],
    { live: false, delayMs: TYPING_MS },
  );
  const { data: result, error } = preview;
  const asked =
    error instanceof ApiError && error.problem.parameter ? askedQuestion(error.problem) : undefined;
  if (asked) questions.set(asked.name, asked);
  if (result?.understood) {
    for (const [name, question] of questions) questions.set(name, { ...question, hint: undefined });
    for (const question of settledQuestions(result.understood, chosen))
      questions.set(question.name, question);
  }

  function choose({ name, value, checked }: HTMLInputElement): void {
    if (name === 'replace') setReplace(checked);
    else if (name === 'convertUnits') setChosen({ ...chosen, [name]: checked ? 'true' : '' });
    else if (name === 'entry') {
      // Another file or sheet has other columns.
      for (const other of questions.keys()) if (other !== name) questions.delete(other);
      setChosen({ entry: value });
    } else if (name !== 'lat' && name !== 'lon') setChosen({ ...chosen, [name]: value.trim() });
  }

  return (
    <>
      <form
        onInput={({ target }) => choose(target as HTMLInputElement)}
        onSubmit={(event) => event.preventDefault()}
      >
        {[...questions.values()].map((question) => (
          <QuestionField
            key={`${question.name} ${question.candidates.length > 0 && question.current}`}
            question={question}
            chosen={chosen[question.name]}
          />
        ))}
        <details key={chosen.entry}>
          <summary>{t('A fixed position, and other choices')}</summary>
          <div class="stack">
            <p class="muted">
              {t('Give a position if the sensor stood still, and the file has none.')}
            </p>
            <div class="row tight">
              <PlaceFields typed={place} onChange={setPlace} />
            </div>
            <div class="actions">
              <LocateButton onFound={(found) => setPlace(typedPlace(found))} />
            </div>
            <TextField
              name="where"
              label={t('Only the rows with')}
              hint={t('A column and a value, such as room:kitchen.')}
            />
            {!questions.has('convertUnits') && unit && (
              <CheckField
                name="convertUnits"
                label={t('Convert values in other units to {unit}', { unit })}
              />
            )}
            {!questions.has('decimalMark') && (
              <SelectField
                name="decimalMark"
                label={t('Decimal mark')}
                choices={[
                  ['', t('As the file shows')],
                  ...Object.entries(ANSWERS.decimalMark).map(([mark, text]): Choice => [
                    mark,
                    t(text),
                  ]),
                ]}
              />
            )}
          </div>
        </details>
        {(readingCount > 0 || replace) && (
          <CheckField
            key={removalCount}
            name="replace"
            label={t(
              'Replace the {count, plural, one {# reading} other {# readings}} sent so far',
              { count: readingCount },
            )}
            hint={replacementHint(to)}
          />
        )}
      </form>
      {asked && (
        <Notice>{t('The file leaves something open. Answer above to see the preview.')}</Notice>
      )}
      {!asked && error !== undefined && (
        <Notice tone="bad">
          <span>{messageOf(error)}</span>
          {(isUnreachable(error) || (error instanceof ApiError && error.status >= 429)) && (
            <button type="button" onClick={preview.retry}>
              {t('Try again')}
            </button>
          )}
        </Notice>
      )}
      {!result && error === undefined && (
        <p class="loading" role="status">
          {t('Reading the file…')}
        </p>
      )}
      {result?.understood && <Preview understood={result.understood} unit={unit} />}
      {result && <Outcome result={result} />}
      {result && result.accepted > 0 && (
        <Form
          submit={replace ? t('Replace') : t('Upload')}
          danger={replace}
          onSubmit={async (_, once) =>
            onStored(await api.post(path, { id, query, body: file, ...once }))
          }
        />
      )}
    </>
  );
}

export function Upload({ to }: { to: Recipient }): View {
  // Counting the files that were chosen or stored gives each a fresh form.
  const [{ file, stored, chosenCount, storedCount }, setState] = useState<{
    file?: File;
    stored?: Result;
    chosenCount: number;
    storedCount: number;
  }>({ chosenCount: 0, storedCount: 0 });
  useEffect(
    () => removals.subscribe(() => setState((state) => ({ ...state, stored: undefined }))),
    [],
  );
  const onChange = ({ target }: Event): void =>
    setState({
      file: (target as HTMLInputElement).files?.[0],
      chosenCount: chosenCount + 1,
      storedCount,
    });
  const onStored = (result: Result): void =>
    setState({ stored: result, chosenCount, storedCount: storedCount + 1 });
  return (
    <Card
      title={t('Upload a file')}
      note={t(
        'CSV, Excel, JSON, GeoJSON, GPX or a bGeigie log, zipped or not. You see a preview first.',
      )}
    >
      <TextField
        key={storedCount}
        name="file"
        label={t('File')}
        required
        input={{ type: 'file', onChange }}
      />
      {file && file.size > FILE_BYTES && (
        <Notice tone="bad">{t('A file may have 20 MB at most. Split it.')}</Notice>
      )}
      {file && file.size <= FILE_BYTES && (
        <ChosenFile key={`file ${chosenCount}`} to={to} file={file} onStored={onStored} />
      )}
      {stored && <Outcome result={stored} />}
    </Card>
  );
}
