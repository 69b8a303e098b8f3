import { counted, measured, number, percent } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, seesPositions } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { ACCENT, Chart, FAINT, INK } from '../../ui/chart.js';
import { Action } from '../../ui/dialog.js';
import { NumberField } from '../../ui/fields.js';
import { Card, Empty, Facts, Page, Stat, Stats } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { ExcludeInstrument, InstrumentExclusions } from '../plans/stretches.js';
import { FlagsCard } from './flags.js';
import { correctionText, errorText, FitAgain, type Instrument, nameOf } from './list.js';

function Scatter({ instrument: { id, unit, correction } }: { instrument: Instrument }): View {
  const loaded = useLoad(
    () => api.get('/v1/instruments/{id}/scatter', { id }),
    [id, JSON.stringify(correction)],
    { live: false },
  );
  return (
    <Await of={loaded}>
      {({ points }) => (
        <>
          <Chart
            label="Its hourly means against the station's"
            data={points}
            height={380}
            options={(Plot) => ({
              x: { label: `Station, ${unit ?? 'hourly mean'}`, grid: true, nice: true },
              y: { label: `Instrument, ${unit ?? 'hourly mean'}`, grid: true, nice: true },
              marks: [
                Plot.line(points, { x: 'station', y: 'station', stroke: FAINT }),
                Plot.dot(points, { x: 'station', y: 'raw', stroke: ACCENT, r: 2.5 }),
                Plot.dot(correction ? points : [], {
                  x: 'station',
                  y: 'corrected',
                  fill: INK,
                  r: 2,
                }),
              ],
            })}
          />
          <p class="muted">
            Each ring is an hour as it was read
            {correction && ', and each dot one as it is corrected'}. On the line, the two
            instruments agree.
          </p>
        </>
      )}
    </Await>
  );
}

function Corrections({ instrument }: { instrument: Instrument }): View {
  const { id, correction } = instrument;
  return (
    <>
      <Action
        label="Correct by hand"
        submit="Save"
        needs="admin"
        onSubmit={(values) => {
          const body = { gain: values.number('gain')!, offset: values.number('offset')! };
          return api.put('/v1/instruments/{id}/correction', { id, body });
        }}
      >
        <p>As from a laboratory or a calibrator. A corrected value is gain × value + offset.</p>
        <NumberField
          name="gain"
          label="Gain"
          required
          hint="For decibels it is 1."
          initial={correction?.gain ?? 1}
        />
        <NumberField name="offset" label="Offset" required initial={correction?.offset ?? 0} />
      </Action>
      {correction?.source === 'manual' && (
        <Action
          label="Remove the correction"
          needs="admin"
          onSubmit={() => api.delete('/v1/instruments/{id}/correction', { id })}
        >
          <p>The instrument is then fitted like any other.</p>
        </Action>
      )}
      <ExcludeInstrument id={id} />
      <FitAgain instrument={instrument} />
    </>
  );
}

export function InstrumentPage({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/instruments/{id}', { id }), [id]);
  return (
    <Await of={loaded} title="Instrument">
      {(instrument) => {
        const { sensor, unit, hourCount, deliveredShare, comparison, anchored } = instrument;
        return (
          <Page
            title={nameOf(instrument)}
            back={[`/instruments?${new URLSearchParams({ sensor })}`, 'Instruments']}
            lead={unit ? `${sensor}, in ${unit}` : sensor}
            actions={<Corrections instrument={instrument} />}
          >
            <Stats>
              <Stat label="Hours with readings" value={number(hourCount)} />
              <Stat label="Delivered" value={percent(deliveredShare)} note="Of its planned time" />
              <Stat
                label="Error at a station"
                value={errorText(instrument)}
                note="Raw, then corrected"
              />
            </Stats>
            <Card title="Correction">
              <p>
                {correctionText(instrument)}.{' '}
                {anchored
                  ? 'A station or a manual correction sets its level.'
                  : 'No station or manual correction sets its level.'}
              </p>
            </Card>
            <Card title="Against the station">
              {comparison ? (
                <Facts
                  of={{
                    Compared: counted(comparison.hourCount, 'hour'),
                    Slope: measured(comparison.slope),
                    Intercept: measured(comparison.intercept),
                    'R²': measured(comparison.r2),
                  }}
                />
              ) : (
                <Empty>It has no whole hour beside a station.</Empty>
              )}
              {comparison && seesPositions() && <Scatter instrument={instrument} />}
            </Card>
            <FlagsCard filters={{ instrumentId: id }} />
            <InstrumentExclusions id={id} />
          </Page>
        );
      }}
    </Await>
  );
}
