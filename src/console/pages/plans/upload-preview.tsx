import type { Schemas } from '../../../client/index.js';
import { counted, duration, LOCAL_ZONE, measured, number, period } from '../../lib/format.js';
import { plainWords } from '../../lib/words.js';
import { Chart, INK } from '../../ui/chart.js';
import { Facts, Notice } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import type { Understood } from './upload-choices.js';

type Result = Schemas['UploadResult'];

const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

const tickFormats = {
  day: new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' }),
  minute: new Intl.DateTimeFormat(undefined, { timeStyle: 'short' }),
  second: new Intl.DateTimeFormat(undefined, { timeStyle: 'medium' }),
};

/** In the browser's zone, as every other time on the page is. Plot's own labels may be in UTC. */
function tickText(at: Date): string {
  if (at.getSeconds() > 0) return tickFormats.second.format(at);
  return tickFormats[at.getHours() + at.getMinutes() > 0 ? 'minute' : 'day'].format(at);
}

/** The file's unit beside the task's. Only the worker can judge one that the service does not know. */
function unitText({ unit: stated, converted }: Understood, wanted: string | null): string | null {
  if (converted) return `Converted from ${stated} to ${wanted}`;
  if (!stated || !wanted)
    return stated ?? (wanted && `The file names none, so the values are taken to be in ${wanted}`);
  return stated === wanted
    ? stated
    : `The file says “${stated}”, and the task asks for ${wanted}. The values are taken as they are.`;
}

/** What an upload did, or what it would do if it is a preview. */
export function Outcome({ result }: { result: Result }): View {
  const { accepted, duplicates, rejected, skipped, removed, problems, understood } = result;
  const { unusedColumns } = result;
  const delivered = duration(result.deliveredSeconds);
  const isPoor = rejected > 0 || accepted + duplicates === 0;
  return (
    <>
      <Notice tone={isPoor ? 'warn' : understood ? 'info' : 'good'}>
        {understood && 'Nothing is stored yet. '}
        {counted(accepted, 'reading')} {understood && 'would be '}accepted
        {Boolean(removed) && ` in place of ${number(removed)}`}
        {duplicates > 0 && `, ${number(duplicates)} sent before`}
        {Boolean(skipped) && `, ${number(skipped)} skipped as another series or quantity`}
        {rejected > 0 && `, ${number(rejected)} rejected`}. You {understood && 'would '}have
        delivered {delivered}.
      </Notice>
      {unusedColumns && unusedColumns.length > 0 && (
        <p class="muted">Nothing is kept of these columns: {unusedColumns.join(', ')}.</p>
      )}
      {rejected > 0 && (
        <details open={accepted === 0}>
          <summary>Why rows {understood ? 'would be' : 'were'} rejected</summary>
          <Table
            label="Rejected rows"
            empty=""
            rows={problems}
            columns={[['Why', ({ row, detail }) => `Row ${row}: ${plainWords(detail)}`]]}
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
  const range = `${measured(min)} to ${measured(max)} ${valueUnit ?? ''}`.trim();
  const points = outline.map(({ time, value }) => ({ at: new Date(time), value }));
  return (
    <>
      <Facts
        of={{
          'Times read in': timezone ?? 'The offsets that the file gives',
          When: `${period(firstTime, lastTime)} (${LOCAL_ZONE})`,
          'Times moved back':
            shiftSeconds > 0 &&
            `By ${duration(shiftSeconds)}, to the start of what each value covers`,
          Values: range,
          Unit: unitText(understood, unit),
        }}
      />
      <Chart
        label={`The file's readings over time, from ${range}.`}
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
        <summary>The first readings</summary>
        <Table
          label="The first readings"
          empty=""
          rows={sample}
          columns={[
            ['Time', ({ time }) => timeFormat.format(new Date(time))],
            ['Value', ({ value }) => number(value, 6)],
            [
              'Position',
              ({ lat, lon }) => (lat === null ? 'None' : `${number(lat, 5)}, ${number(lon, 5)}`),
            ],
          ]}
        />
      </details>
    </>
  );
}
