import type { Schemas } from '../../../client/index.js';
import {
  duration,
  fromLeft,
  listed,
  LOCAL_ZONE,
  measured,
  number,
  period,
} from '../../lib/format.js';
import { locale, t } from '../../lib/language.js';
import { rejectionText } from '../../lib/rejections.js';
import { inRow } from '../../lib/words.js';
import { Chart, INK } from '../../ui/chart.js';
import { Facts, Notice } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import type { Understood } from './upload-choices.js';

type Result = Schemas['UploadResult'];

const TICK_STYLES = {
  day: { month: 'short', day: 'numeric' },
  minute: { timeStyle: 'short' },
  second: { timeStyle: 'medium' },
} as const;

/** In the browser's zone, as every other time on the page is. Plot's own labels may be in UTC. */
function tickText(at: Date): string {
  if (at.getSeconds() > 0) return at.toLocaleString(locale(), TICK_STYLES.second);
  return at.toLocaleString(
    locale(),
    TICK_STYLES[at.getHours() + at.getMinutes() > 0 ? 'minute' : 'day'],
  );
}

/** The file's unit beside the task's. Only the worker can judge one that the service does not know. */
function unitText({ unit: stated, converted }: Understood, wanted: string | null): string | null {
  if (converted && stated && wanted)
    return t('Converted from {stated} to {wanted}', { stated, wanted });
  if (!stated || !wanted)
    return (
      stated ??
      (wanted && t('The file names none, so the values are taken to be in {wanted}', { wanted }))
    );
  return stated === wanted
    ? stated
    : t(
        'The file says “{stated}”, and the task asks for {wanted}. The values are taken as they are.',
        { stated, wanted },
      );
}

function outcomeText(result: Result): string {
  const { accepted, duplicates, rejected, skipped, removed, understood } = result;
  const stored = understood
    ? t('{count, plural, one {# reading} other {# readings}} would be accepted', {
        count: accepted,
      })
    : t('{count, plural, one {# reading} other {# readings}} accepted', { count: accepted });
  const parts = [
    removed
      ? t('{readings} in place of {count, number}', { readings: stored, count: removed })
      : stored,
    duplicates > 0 && t('{count, number} sent before', { count: duplicates }),
    skipped && t('{count, number} skipped as another series or quantity', { count: skipped }),
    rejected > 0 && t('{count, number} rejected', { count: rejected }),
  ].filter((part) => typeof part === 'string');
  const values = { counts: listed(parts), duration: duration(result.deliveredSeconds) };
  return understood
    ? t('Nothing is stored yet. {counts}. You would have delivered {duration}.', values)
    : t('{counts}. You have delivered {duration}.', values);
}

/** What an upload did, or what it would do if it is a preview. */
export function Outcome({ result }: { result: Result }): View {
  const { accepted, duplicates, rejected, problems, understood, unusedColumns } = result;
  const isPoor = rejected > 0 || accepted + duplicates === 0;
  return (
    <>
      <Notice tone={isPoor ? 'warn' : understood ? 'info' : 'good'}>{outcomeText(result)}</Notice>
      {unusedColumns && unusedColumns.length > 0 && (
        <p class="muted">
          {t('Nothing is kept of these columns: {list}.', { list: listed(unusedColumns) })}
        </p>
      )}
      {rejected > 0 && (
        <details open={accepted === 0}>
          <summary>
            {understood ? t('Why rows would be rejected') : t('Why rows were rejected')}
          </summary>
          <Table
            label={t('Rejected rows')}
            empty=""
            rows={problems}
            columns={[[t('Why'), (problem) => inRow(problem.row, rejectionText(problem))]]}
          />
        </details>
      )}
    </>
  );
}

export function Preview({
  understood,
  unit,
}: {
  understood: Understood;
  unit: string | null;
}): View {
  const { firstTime, lastTime, min, max, timezone, shiftSeconds, sample, outline } = understood;
  if (!firstTime || !lastTime) return <></>;
  const valueUnit = understood.converted ? unit : understood.unit;
  const range =
    `${t('{low} to {high}', { low: measured(min), high: measured(max) })} ${valueUnit ?? ''}`.trim();
  const points = outline.map(({ time, value }) => ({ at: new Date(time), value }));
  return (
    <>
      <Facts
        of={{
          [t('Times read in')]: timezone ?? t('The offsets that the file gives'),
          [t('When')]: `${period(firstTime, lastTime)} (${LOCAL_ZONE})`,
          [t('Times moved back')]:
            shiftSeconds > 0 &&
            t('By {duration}, to the start of what each value covers', {
              duration: duration(shiftSeconds),
            }),
          [t('Values')]: range,
          [t('Unit')]: unitText(understood, unit),
        }}
      />
      <Chart
        label={t("The file's readings over time, from {range}.", { range })}
        data={outline}
        options={(Plot) => ({
          x: {
            type: 'time',
            label: LOCAL_ZONE,
            labelArrow: false,
            tickSpacing: 100,
            inset: 6,
            tickFormat: tickText,
          },
          y: {
            label: valueUnit ?? unit,
            grid: true,
            nice: true,
            ticks: 4,
            tickFormat: (value: number) => number(value, 6),
          },
          marks: [
            Plot.lineY(points, { x: 'at', y: 'value', stroke: INK }),
            Plot.dot(points, { x: 'at', y: 'value', fill: INK, r: 1.5 }),
          ],
        })}
      />
      <details>
        <summary>{t('The first readings')}</summary>
        <Table
          label={t('The first readings')}
          empty=""
          rows={sample}
          columns={[
            [
              t('Time'),
              ({ time }) =>
                new Date(time).toLocaleString(locale(), {
                  dateStyle: 'medium',
                  timeStyle: 'medium',
                }),
            ],
            [t('Value'), ({ value }) => number(value, 6)],
            [
              t('Position'),
              ({ lat, lon }) =>
                lat === null ? t('None') : fromLeft(`${number(lat, 5)}, ${number(lon, 5)}`),
            ],
          ]}
        />
      </details>
    </>
  );
}
