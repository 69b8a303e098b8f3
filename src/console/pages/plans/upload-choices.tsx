// The choices by which a file is read: those that the service made, and those that it asks for.
import type { paths, Schemas } from '../../../client/index.js';
import { LOCAL_ZONE } from '../../lib/format.js';
import { msg, t } from '../../lib/language.js';
import { reasonText, wordFor } from '../../lib/words.js';
import { CheckField, type Choice, SelectField, TextField, ZoneField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';

export type Query = NonNullable<paths['/v1/plans/{id}/readings']['post']['parameters']['query']>;
export type Understood = NonNullable<Schemas['UploadResult']['understood']>;

/** What the user chose, by the name of the field. */
export type Chosen = Record<string, string>;

export interface Question {
  /** The parameter. `where` may be asked about several columns, so the column follows it. */
  name: string;
  candidates: string[];
  /** The service's own choice. */
  current?: string | null;
  hint?: string;
}

const LABELS: Record<string, string> = {
  entry: msg('Which file or sheet holds the readings?'),
  valueColumn: msg('Which column holds the readings?'),
  timeColumn: msg('Which column holds the time?'),
  timezone: msg('Which time zone are the times in?'),
  dateOrder: msg('How are the dates written?'),
  decimalMark: msg('Which is the decimal mark?'),
  startsAt: msg('When did the recording start?'),
  stamps: msg('Does a time start or end what was measured?'),
  convertUnits: msg("Convert the values to the task's unit"),
};
export const ANSWERS: Record<string, Record<string, string>> = {
  dateOrder: { dmy: msg('Day first'), mdy: msg('Month first'), ymd: msg('Year first') },
  decimalMark: { point: msg('A point'), comma: msg('A comma') },
  stamps: {
    start: msg('It starts it, or is its moment'),
    end: msg('It ends it, as in “hour ending”'),
  },
};

export function askedQuestion(problem: Schemas['Problem']): Question {
  const { parameter = '', candidates = [] } = problem;
  const name = parameter === 'where' ? `where ${candidates[0]?.split(':')[0] ?? ''}` : parameter;
  return { name, candidates, hint: reasonText(problem) ?? '' };
}

/** One question for each choice that the service made by itself. */
export function settledQuestions(understood: Understood, chosen: Chosen): Question[] {
  const { entry, entries, columns, valueColumn, timeColumn, timezone, dateOrder } = understood;
  const isOverruled = chosen.timezone && timezone?.toLowerCase() !== chosen.timezone.toLowerCase();
  const questions: (Question | false)[] = [
    entries.length > 1 && { name: 'entry', candidates: entries, current: entry },
    columns.length > 0 && { name: 'valueColumn', candidates: columns, current: valueColumn },
    columns.length > 0 && { name: 'timeColumn', candidates: columns, current: timeColumn },
    timezone !== null && {
      name: 'timezone',
      candidates: [],
      current: timezone,
      hint: isOverruled
        ? t('The file itself says {timezone}, and that holds.', { timezone })
        : undefined,
    },
    (timezone ?? dateOrder) !== null && {
      name: 'dateOrder',
      candidates: Object.keys(ANSWERS.dateOrder),
      current: dateOrder ?? '',
    },
    columns.length > 0 && {
      name: 'stamps',
      candidates: Object.keys(ANSWERS.stamps),
      current: understood.shiftSeconds > 0 ? 'end' : 'start',
    },
  ];
  return questions.filter((question) => question !== false);
}

export function queryOf(chosen: Chosen): Query {
  const given = Object.entries(chosen).filter(([, value]) => value !== '');
  const isWhere = ([name]: string[]): boolean => name.startsWith('where');
  const where = given.filter(isWhere).map(([, condition]) => condition);
  return {
    ...Object.fromEntries(given.filter((entry) => !isWhere(entry))),
    where: where.length > 0 ? where : undefined,
    convertUnits: chosen.convertUnits ? true : undefined,
    startsAt: chosen.startsAt ? new Date(chosen.startsAt).toJSON() : undefined,
  };
}

export function QuestionField({ question, chosen }: { question: Question; chosen?: string }): View {
  const { name, candidates, current, hint } = question;
  const column = name.startsWith('where ') ? name.slice('where '.length) : undefined;
  const label =
    column === undefined ? wordFor(LABELS, name) : t('Which “{column}” is meant?', { column });
  const initial = chosen ?? current ?? '';
  const field = { name, label, initial, required: true, hint };
  if (name === 'convertUnits')
    return <CheckField name={name} label={label} hint={hint} initial={Boolean(chosen)} />;
  if (name === 'timezone') {
    return (
      <ZoneField
        {...field}
        hint={
          hint === undefined
            ? undefined
            : `${hint} ${t('This device is set to {zone}.', { zone: LOCAL_ZONE })}`
        }
      />
    );
  }
  if (name === 'startsAt')
    return <TextField {...field} input={{ type: 'datetime-local', step: 1 }} />;
  if (candidates.length === 0) return <TextField {...field} />;
  const choices = candidates.map((value): Choice => [
    value,
    column === undefined
      ? ANSWERS[name]?.[value]
        ? t(ANSWERS[name][value])
        : value
      : value.slice(column.length + 1),
  ]);
  if (candidates.includes(current ?? '')) return <SelectField {...field} choices={choices} />;
  // A time that is spread over several columns is no single one of the candidates.
  const unchosen = current === undefined ? t('Choose…') : current || t('As the file shows');
  const value = candidates.includes(initial) ? initial : '';
  return <SelectField {...field} initial={value} choices={[['', unchosen], ...choices]} />;
}
