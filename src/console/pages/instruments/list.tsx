import type { Schemas } from '../../../client/index.js';
import { counted, measured, NONE, number, percent } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { announce } from '../../lib/news.js';
import { useQuery } from '../../lib/router.js';
import { api, is } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { type Choice, Filter } from '../../ui/fields.js';
import { PartyName } from '../../ui/names.js';
import { Card, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { Stations } from './stations.js';

export type Instrument = Schemas['Instrument'];

const SOURCES: Record<string, string> = {
  manual: 'set by hand',
  station: 'from its hours beside a station',
  model: 'from others of its model',
  peers: 'from others in the same places',
};
const REASONS: Record<string, string> = {
  nothing_to_compare: 'nothing to compare it with',
  too_few_days: 'too few days to test one',
  not_better: 'none did better on other days',
  unrelated: 'it does not follow the station',
};

export function nameOf({ id, deviceId, model }: Instrument): string {
  return `${model ?? (deviceId ? 'Device' : 'Phone or meter')} ${id.slice(-6)}`;
}

export function correctionText({ correction, uncorrectedReason }: Instrument): string {
  if (!correction) return `None: ${REASONS[uncorrectedReason ?? ''] ?? 'not fitted yet'}`;
  const { gain, offset, source } = correction;
  const scaled = gain === 1 ? '' : `× ${number(gain, 3)} `;
  return `${scaled}${offset < 0 ? '−' : '+'} ${number(Math.abs(offset))}, ${SOURCES[source] ?? source}`;
}

export function errorText({ comparison }: Instrument): string {
  if (!comparison) return NONE;
  const { rmse, correctedRmse } = comparison;
  return correctedRmse === null ? measured(rmse) : `${measured(rmse)} → ${measured(correctedRmse)}`;
}

export function FitAgain({
  instrument: { sensor, requesterId },
}: {
  instrument: Instrument;
}): View {
  return (
    <Action
      label="Fit again"
      needs="admin"
      onSubmit={async (_, once) => {
        const body = { sensor, requesterId: is('operator') ? requesterId : undefined };
        const { instrumentCount, correctedCount } = await api.post('/v1/calibrations', {
          ...once,
          body,
        });
        announce(
          `Corrected: ${number(correctedCount)} of ${counted(instrumentCount, 'instrument')}.`,
        );
      }}
    >
      <p>
        All instruments for {sensor} are fitted at once. That also happens by itself after a
        settlement, an exclusion or a station's upload.
      </p>
    </Action>
  );
}

export function Instruments(): View {
  const sensor = useQuery('sensor');
  const tasks = useLoad(() => api.get('/v1/tasks', { query: { order: 'desc' } }), [], {
    live: false,
  });
  const sensors = [
    ...new Set([...(tasks.data?.items.map((task) => task.sensor) ?? []), sensor[0] ?? []].flat()),
  ];
  return (
    <Page
      title="Instruments"
      back={['/results', 'Results']}
      lead="Cheap instruments read too high or too low, so results correct each one. Readings and pay stay as they are."
    >
      <Stations sensors={sensors} />
      <Card
        title="Phones and devices"
        actions={
          <Filter
            label="Sensor"
            choices={[['', 'All sensors'], ...sensors.map((name): Choice => [name, name])]}
            state={sensor}
          />
        }
      >
        <PagedTable
          label="Instruments"
          empty="No instrument has sent readings yet."
          inputs={[sensor[0]]}
          live={false}
          read={(paging, signal) =>
            api.get('/v1/instruments', { query: { ...paging, sensor: sensor[0] }, signal })
          }
          columns={[
            ['Instrument', (one) => <a href={`/instruments/${one.id}`}>{nameOf(one)}</a>],
            is('operator') && [
              'For',
              ({ requesterId }) => <PartyName role="requester" id={requesterId} />,
            ],
            ['Sensor', (one) => one.sensor],
            ['Hours', ({ hourCount }) => number(hourCount), 'number'],
            ['Delivered', ({ deliveredShare }) => percent(deliveredShare), 'number'],
            ['Error at a station', errorText, 'number'],
            ['Correction', correctionText, 'wide'],
          ]}
        />
      </Card>
    </Page>
  );
}
