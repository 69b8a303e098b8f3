// What a member says once, and each day's plans follow: when, where, how long and for how much.
import { useContext, useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { HOUR_SECONDS, money } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { api } from '../../lib/session.js';
import { textsOf } from '../../lib/translated.js';
import { FieldError, type Values } from '../../lib/values.js';
import { type Choice, MoneyField, NumberField, SelectField } from '../../ui/fields.js';
import { FieldErrors } from '../../ui/form.js';
import { lazy } from '../../ui/lazy.js';
import type { View } from '../../ui/types.js';
import { readWeekly, WeeklyField } from '../../ui/weekly-field.js';
import { type Answers, answersOf, type Member } from './membership.js';

type Campaign = Schemas['Campaign'];
type Device = Schemas['Device'];

const USUAL_DAY_HOURS = 4;

/** Those that can serve the campaign. */
export async function devicesOf(campaign: Campaign, workerId: string): Promise<Device[]> {
  const devices = await api.all('/v1/devices', { query: { workerId } });
  return devices.filter(({ location }) => (campaign.sensedBy === 'devices') === Boolean(location));
}

/** Null is every place, and so also those that are added later. */
function readPlaceIds(values: Values, { places }: Campaign): string[] | null {
  if (places.length === 1) return null;
  const ids = places.map(({ id }) => id).filter((id) => values.checked(`placeIds-${id}`));
  if (ids.length === 0) throw new FieldError('placeIds', t('Tick at least one place.'));
  return ids.length < places.length ? ids : null;
}

/** What the form does not ask stays as it was. */
export function readAnswers(values: Values, campaign: Campaign, member?: Member): Answers {
  return {
    ...(member && answersOf(member, campaign)),
    deviceId: values.text('deviceId'),
    costCentsPerHour: values.cents('costCentsPerHour'),
    ...(campaign.sensedBy === 'people' && {
      availability: readWeekly(values, 'availability'),
      maxSeconds: values.scaled('maxSeconds', HOUR_SECONDS, member?.maxSeconds),
      placeIds: readPlaceIds(values, campaign),
    }),
  };
}

interface AnswerProps {
  campaign: Campaign;
  member?: Member;
  devices: Device[];
}

const PlacesMap = lazy(() => import('../../map/places-map.js'), 'PlacesMap');

function placesOf(campaign: Campaign): Campaign['places'] {
  const texts = textsOf(campaign);
  return campaign.places.map((place) => ({ ...place, name: texts.place(place.name) }));
}

/** The form is her first page, and the map's library would add nearly 50 kB to it. */
function MapOnRequest({ campaign }: { campaign: Campaign }): View {
  const [isWanted, setWanted] = useState(false);
  const label = t('Map of the places');
  return (
    <details onToggle={() => setWanted(true)}>
      <summary>{label}</summary>
      {isWanted && <PlacesMap places={placesOf(campaign)} label={label} />}
    </details>
  );
}

function PlaceTicks({ campaign, member }: Omit<AnswerProps, 'devices'>): View {
  const error = useContext(FieldErrors).placeIds;
  return (
    <fieldset name="placeIds" class="weekly field" tabIndex={-1} aria-invalid={Boolean(error)}>
      <legend>{t('Where you can go')}</legend>
      {error && <p class="error">{error}</p>}
      <div class="ticks">
        {placesOf(campaign).map(({ id, name }) => (
          <label key={id} class="check">
            <input
              type="checkbox"
              name={`placeIds-${id}`}
              defaultChecked={member?.placeIds?.includes(id) ?? true}
            />
            <bdi>{name}</bdi>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function AnswerFields({ campaign, member, devices }: AnswerProps): View {
  const { sensedBy, pay, places, minPlanSeconds } = campaign;
  const isShiftWork = sensedBy === 'people';
  const shortestHours = Math.ceil((100 * minPlanSeconds) / HOUR_SECONDS) / 100;
  return (
    <>
      {isShiftWork && (
        <>
          <WeeklyField
            name="availability"
            label={t('When you are free')}
            hint={t('You get plans only within these times.')}
            round={campaign}
            initial={member?.availability}
            alwaysLabel={t('At any time of day or night')}
          />
          <NumberField
            name="maxSeconds"
            label={t('The most you will do in a day')}
            unit={t('hours')}
            required
            min={shortestHours}
            max={24}
            initial={
              member?.maxSeconds
                ? member.maxSeconds / HOUR_SECONDS
                : Math.max(USUAL_DAY_HOURS, shortestHours)
            }
          />
          {places.length > 1 && <PlaceTicks campaign={campaign} member={member} />}
        </>
      )}
      {places.some(({ area }) => area) && <MapOnRequest campaign={campaign} />}
      {(!isShiftWork || devices.length > 0) && (
        <SelectField
          // It starts again with a device that has just been added.
          key={devices.length}
          name="deviceId"
          label={t('The device that measures')}
          required={!isShiftWork}
          initial={member?.deviceId ?? (isShiftWork ? '' : devices.at(-1)?.id)}
          choices={[
            ['', isShiftWork ? t('None: I send the readings') : t('Choose…')],
            ...devices.map(({ id, name }): Choice => [id, name]),
          ]}
        />
      )}
      {!pay.wageCentsPerHour && (
        <MoneyField
          name="costCentsPerHour"
          label={t('What you ask for an hour')}
          hint={t(
            'No plan pays you less. The lower it is, the more plans you get. At most {amount}.',
            {
              amount: money(pay.maxRateCentsPerHour),
            },
          )}
          hourly
          required
          cents={member?.costCentsPerHour}
        />
      )}
    </>
  );
}
