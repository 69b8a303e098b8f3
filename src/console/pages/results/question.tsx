// The question of the results page. It is kept in the page's address, so that it can be bookmarked.
import type { Schemas } from '../../../client/index.js';
import { navigate } from '../../lib/router.js';
import { api } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { NumberField, SelectField, TextField, TimeField, ZoneField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import type { View } from '../../ui/types.js';

export type Publishable = Schemas['NewPublicationInput']['query'] & { until: string };
export type Question = Omit<Publishable, 'by'> & { by?: Publishable['by'] | 'instrument' };

const USUAL_SPAN_MS = 30 * 86_400_000;
/** By H3 resolution. */
export const CELL_WIDTHS: Record<number, string> = {
  6: '6.5 km',
  7: '2.4 km',
  8: '900 m',
  9: '350 m',
  10: '130 m',
};
const TEXTS = [
  'sensor',
  'by',
  'period',
  'unit',
  'timezone',
  'values',
  'dayParts',
  'campaignId',
] as const;
const NUMBERS = ['resolution', 'threshold'] as const;
const INSTANTS = ['since', 'until'] as const;

export interface Start {
  tasks: Schemas['Task'][];
  /** The last month of the latest task's sensor. Undefined where there is no task. */
  usual?: Question;
}

export async function readStart(): Promise<Start> {
  const { items: tasks } = await api.get('/v1/tasks', { query: { order: 'desc' } });
  const latest =
    tasks.find(({ status }) => status === 'staffed' || status === 'settled') ?? tasks[0];
  if (!latest) return { tasks };
  const { sensingEndsAt: until } = await api.get('/v1/rounds/{id}', { id: latest.roundId });
  const since = new Date(Date.parse(until) - USUAL_SPAN_MS).toISOString();
  return { tasks, usual: { sensor: latest.sensor, since, until, by: 'series', period: 'all' } };
}

export function questionInAddress(): Partial<Question> {
  const given = new URLSearchParams(location.search);
  const read = (names: readonly string[], parse: (text: string) => unknown): [string, unknown][] =>
    names.filter((name) => given.has(name)).map((name) => [name, parse(given.get(name)!)]);
  return Object.fromEntries([...read([...TEXTS, ...INSTANTS], String), ...read(NUMBERS, Number)]);
}

export function showQuestion(question: Question): void {
  const given = Object.entries(question).map(([name, value]) => [name, String(value)]);
  navigate(`/results?${new URLSearchParams(given)}`, { replace: true });
}

function ask(values: Values): void {
  const typed = [
    ...[...TEXTS, ...NUMBERS].map((name) => [name, values.text(name)]),
    ...INSTANTS.map((name) => [name, values.instant(name)]),
  ];
  showQuestion(Object.fromEntries(typed.filter(([, value]) => value !== null)) as Question);
}

export function QuestionForm({
  question,
  tasks,
  onEdited,
  onAsked,
}: {
  question: Question;
  tasks: Schemas['Task'][];
  onEdited: () => void;
  onAsked: () => void;
}): View {
  const known = (field: 'sensor' | 'unit'): string[] => [
    ...new Set(tasks.flatMap((task) => task[field] ?? [])),
  ];
  return (
    <Form
      submit="Show"
      onInput={onEdited}
      onSubmit={(values) => {
        ask(values);
        return Promise.resolve(onAsked());
      }}
    >
      <input type="hidden" name="campaignId" value={question.campaignId} />
      <div class="row">
        <TextField
          name="sensor"
          label="Sensor"
          required
          initial={question.sensor}
          suggestions={known('sensor')}
        />
        <TimeField name="since" label="From" required instant={question.since} />
        <TimeField name="until" label="Until" required instant={question.until} />
        <SelectField
          name="by"
          label="Places"
          initial={question.by}
          choices={[
            ['series', 'Each task'],
            ['cell', 'Cells on a map'],
            ['all', 'All together'],
            ['instrument', 'Each instrument'],
          ]}
        />
        <SelectField
          name="period"
          label="Periods"
          initial={question.period}
          choices={[
            ['all', 'The whole time'],
            ['hour', 'Hours'],
            ['day', 'Days'],
            ['week', 'Weeks'],
            ['month', 'Months'],
          ]}
        />
        <SelectField
          name="values"
          label="Values"
          initial={question.values}
          choices={[
            ['corrected', 'Corrected'],
            ['raw', 'As they were read'],
          ]}
        />
      </div>
      <details>
        <summary>Cell size, threshold, unit, time zone and parts of the day</summary>
        <div class="row">
          <SelectField
            name="resolution"
            label="Cell size"
            initial={String(question.resolution ?? 9)}
            choices={Object.entries(CELL_WIDTHS).reverse()}
          />
          <NumberField
            name="threshold"
            label="Threshold"
            hint="Counts the days whose mean is above it."
            initial={question.threshold}
          />
          <TextField
            name="unit"
            label="Unit"
            hint="Where the tasks have several."
            initial={question.unit}
            suggestions={known('unit')}
          />
          <ZoneField
            name="timezone"
            label="Time zone"
            hint="By default the rounds' own."
            initial={question.timezone}
          />
          <TextField
            name="dayParts"
            label="Day, evening and night begin at"
            hint="7,19,23 by default. Germany uses 6,18,22."
            initial={question.dayParts}
          />
        </div>
      </details>
    </Form>
  );
}
