// The parts of a campaign's form. `typed` is the form as it stands, once it has been drawn.
import { HOUR_SECONDS, LOCAL_ZONE, typedTime } from '../../lib/format.js';
import type { Values } from '../../lib/values.js';
import { isNoise } from '../../sensing/level.js';
import {
  CheckField,
  type Choice,
  LongTextField,
  MoneyField,
  NumberField,
  SelectField,
  TextField,
  ZoneField,
} from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { WeeklyField } from '../../ui/weekly-field.js';
import { addDays, type Campaign } from './campaign.js';
import { measureOf, MEASURES, OTHER_MEASURE, wayToPayOf } from './settings.js';

interface PartProps {
  campaign?: Campaign;
  typed?: Values;
}

const USUAL_DAYS = 30;
// Sensor boxes commonly push every two or three minutes, and each gap would count as lost time.
const USUAL_INTERVAL_SECONDS = { people: 60, devices: 300 };

const WAYS_TO_PAY: Record<string, [label: string, hint: string]> = {
  wage: ['The same wage for everyone', 'The work is shared evenly among the members.'],
  faim: [
    'Members name a price, and share the work fairly',
    'Nobody is paid less than she asks, and the cheaper members share the work (FAIM).',
  ],
  auction: [
    'Members name a price, and the cheapest work',
    'An auction, in which asking her true price earns a member most.',
  ],
};

const hasDevices = ({ campaign, typed }: PartProps): boolean =>
  (typed?.text('sensedBy') ?? campaign?.sensedBy) === 'devices';

export function WhatCard(props: PartProps): View {
  const { campaign, typed } = props;
  const measure = typed?.text('measure') ?? measureOf(campaign);
  const isOther = measure === OTHER_MEASURE;
  const suitsPhone = isOther ? campaign && isNoise(campaign) : measure === 'noise';
  return (
    <Card title="What">
      <TextField name="name" label="The campaign's name" required initial={campaign?.name} />
      <div class="row">
        <SelectField
          name="measure"
          label="What is measured"
          initial={measure}
          choices={[
            ...Object.entries(MEASURES).map(([sensor, [label]]): Choice => [sensor, label]),
            [OTHER_MEASURE, 'Something else'],
          ]}
        />
        <SelectField
          name="sensedBy"
          label="Who measures"
          initial={campaign?.sensedBy}
          choices={[
            ['people', 'People, in shifts'],
            ['devices', 'Devices in fixed places, all day'],
          ]}
        />
      </div>
      {isOther && (
        <div class="row">
          <TextField
            name="sensor"
            label="Its name"
            hint="Such as humidity."
            required
            initial={campaign?.sensor}
          />
          <TextField name="unit" label="Its unit" initial={campaign?.unit} />
        </div>
      )}
      {suitsPhone && !hasDevices(props) && (
        <CheckField
          name="browserSensing"
          label="Members may measure with their phones"
          hint="They then need no meter. Phones are less exact, and differ from each other."
          initial={campaign?.browserSensing ?? true}
        />
      )}
      <LongTextField
        name="description"
        label="A welcome for the members"
        hint="Why you measure, and what you ask of them. They read it before they join."
        initial={campaign?.description}
      />
    </Card>
  );
}

export function WhenCard({ campaign }: PartProps): View {
  const today = typedTime(Date.now()).slice(0, 10);
  const dateField = (name: 'startsOn' | 'endsOn', label: string, inDays: number): View => (
    <TextField
      {...{ name, label }}
      required
      initial={campaign?.[name] ?? addDays(today, inDays)}
      input={{ type: 'date', readOnly: name === 'startsOn' && Boolean(campaign?.startedAt) }}
    />
  );
  return (
    <Card title="When">
      <div class="row tight">
        {dateField('startsOn', 'First day', 1)}
        {dateField('endsOn', 'Last day', USUAL_DAYS)}
        <ZoneField
          name="timezone"
          label="Time zone"
          required
          initial={campaign?.timezone ?? LOCAL_ZONE}
          input={{ readOnly: Boolean(campaign?.startedAt) }}
        />
      </div>
      <WeeklyField
        name="hours"
        label="Hours to measure"
        hint="With none, it is measured day and night."
        round={{ timezone: LOCAL_ZONE }}
        initial={campaign?.hours}
      />
    </Card>
  );
}

export function PayFields(props: PartProps): View {
  const { campaign, typed } = props;
  const way = typed?.text('wayToPay') ?? wayToPayOf(campaign);
  // A program may have chosen a mechanism that the form does not offer.
  const ways = new Set([...Object.keys(WAYS_TO_PAY), wayToPayOf(campaign)]);
  const rateField = (name: Exclude<keyof Campaign['pay'], 'mechanism'>, label: string): View => (
    <MoneyField
      key={name}
      {...{ name, label }}
      hourly
      required={name !== 'minCostCentsPerHour'}
      cents={campaign?.pay[name]}
    />
  );
  return (
    <>
      <SelectField
        name="wayToPay"
        label="How members are paid"
        initial={way}
        hint={WAYS_TO_PAY[way]?.[1]}
        choices={[...ways].map((one): Choice => [one, WAYS_TO_PAY[one]?.[0] ?? one])}
      />
      <div class="row">
        {way === 'wage'
          ? rateField('wageCentsPerHour', hasDevices(props) ? 'Pay for each device' : 'Wage')
          : [
              rateField('maxRateCentsPerHour', 'The most you pay'),
              rateField('minCostCentsPerHour', 'The least you pay'),
            ]}
        <MoneyField
          name="budgetCents"
          label="Budget"
          hint="For the whole campaign. It is never passed."
          required
          cents={campaign?.budgetCents}
        />
      </div>
    </>
  );
}

export function FinerPoints(props: PartProps): View {
  const { campaign } = props;
  const sensedBy = hasDevices(props) ? 'devices' : 'people';
  return (
    <details class="card">
      <summary>Terms and finer points</summary>
      <div class="stack">
        <LongTextField
          name="terms"
          label="Terms that members accept"
          hint="Such as how you use their data. After a change, a member gets no plan until she accepts again."
          initial={campaign?.terms}
        />
        <CheckField
          name="open"
          label="Anyone who can sign in may join, with no invitation"
          initial={campaign?.open}
        />
        <div class="row">
          <TextField
            name="planAt"
            label="Plans are made the day before, at"
            required
            initial={campaign?.planAt ?? '17:00'}
            input={{ type: 'time' }}
          />
          <NumberField
            key={sensedBy}
            name="intervalSeconds"
            label="A reading every"
            unit="seconds"
            hint="Time with no reading is not paid."
            required
            min={1}
            initial={campaign?.intervalSeconds ?? USUAL_INTERVAL_SECONDS[sensedBy]}
          />
        </div>
        {sensedBy === 'people' && (
          <div class="row">
            <NumberField
              name="minPlanSeconds"
              label="The shortest plan"
              unit="minutes"
              required
              min={1}
              initial={(campaign?.minPlanSeconds ?? HOUR_SECONDS) / 60}
            />
            <NumberField
              name="maxSecondsPerWeek"
              label="A member's most in a week"
              unit="hours"
              min={0}
              initial={campaign?.maxSecondsPerWeek && campaign.maxSecondsPerWeek / HOUR_SECONDS}
            />
          </div>
        )}
      </div>
    </details>
  );
}
