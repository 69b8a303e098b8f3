// What a published page says in words: what was measured, what was left out, and how sure it is.
import type { Schemas } from '../../../client/index.js';
import { measured, percent } from '../../lib/format.js';
import { locale, msg, t } from '../../lib/language.js';
import { Card } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { type Findings, itemsOf, withUnit } from './findings.js';

export type Edition = Findings & Omit<Schemas['OpenResults'], 'items'>;
type Method = NonNullable<Edition['method']>;
type Sentence = string | false | null | undefined;

const NAMED_PLACES = 12;

const SOURCES: Record<string, string> = {
  manual: msg('Corrected from a laboratory or a calibrator: {count, number}.'),
  station: msg('Corrected from their own hours beside a reference station: {count, number}.'),
  model: msg('Corrected like devices of the same model beside a station: {count, number}.'),
  peers: msg('Corrected against others that measured in the same places: {count, number}.'),
};

function daysText({ firstDay, lastDay }: Method): string {
  const format = new Intl.DateTimeFormat(locale(), { dateStyle: 'long', timeZone: 'UTC' });
  return format.formatRange(new Date(firstDay), new Date(lastDay));
}

function whatWasMeasured(edition: Edition): Sentence[] {
  const { query, unit, timezone, averaging, method, placeNames } = edition;
  const places = [
    ...new Set([
      ...itemsOf(edition).flatMap(({ title }) => title ?? []),
      ...Object.values(placeNames),
    ]),
  ];
  const [day, evening, night] = edition.dayParts.split(',').map(Number);
  return [
    unit
      ? t('These are figures of {sensor}, in {unit}.', { sensor: query.sensor, unit })
      : t('These are figures of {sensor}.', { sensor: query.sensor }),
    method &&
      t('{count, plural, one {# person} other {# people}} took the readings: {days}.', {
        count: method.contributorCount,
        days: daysText(method),
      }),
    places.length > NAMED_PLACES
      ? t('They come from {count, number} places.', { count: places.length })
      : places.length > 0 &&
        t('Where: {places}.', { places: new Intl.ListFormat(locale()).format(places) }),
    t('Every hour that was measured counts the same. Times are those of {zone}.', {
      zone: timezone,
    }),
    averaging === 'energy' &&
      t(
        'The day begins at {day}:00, the evening at {evening}:00 and the night at {night}:00. Lden joins the three, with 5 dB added in the evening and 10 dB at night.',
        { day, evening, night },
      ),
    query.threshold !== undefined &&
      t(
        '“Days above” counts the days whose mean was above {threshold}, among those with at least 18 measured hours.',
        {
          threshold: withUnit(query.threshold, unit),
        },
      ),
  ];
}

function whatWasLeftOut({ method, minContributors, withheldCount }: Edition): Sentence[] {
  return [
    method &&
      (method.leftOutPercent === 0
        ? t('No reading was left out as faulty.')
        : t(
            'Up to {share} of the readings were left out: a sensor was stuck, a recording was a copy, or the publisher excluded them.',
            { share: percent(method.leftOutPercent / 100) },
          )),
    t(
      'To protect those who took part, a figure is shown only if at least {count, number} people are behind it and none has more than half of its weight, or if it is from a fixed device whose owner has agreed.',
      { count: minContributors },
    ),
    withheldCount > 0 &&
      t('Figures that are withheld for that reason: {count, number}.', { count: withheldCount }),
  ];
}

function howItWasCorrected(edition: Edition): Sentence[] {
  const { method, unit } = edition;
  const counts = Object.entries(method?.correctedCounts ?? {});
  const station = method?.againstStation;
  return [
    counts.length === 0
      ? t('The figures are as the instruments gave them.')
      : t('Cheap instruments read too high or too low. Instruments in all: {count, number}.', {
          count: method!.instrumentCount,
        }),
    ...counts.map(([source, count]) => t(SOURCES[source], { count })),
    method?.typicalOffset != null &&
      t('A correction was typically {size} dB, up or down.', {
        size: measured(method.typicalOffset),
      }),
    station &&
      t(
        'In {count, number} hours beside a reference station, instruments were typically {before} off before the correction, and {after} after it, on days that it had not seen.',
        {
          count: station.hourCount,
          before: withUnit(station.rmse, unit),
          after: withUnit(station.correctedRmse, unit),
        },
      ),
  ];
}

function howSureItIs(edition: Edition): Sentence[] {
  const items = itemsOf(edition);
  return [
    items.some(({ meanLow }) => meanLow != null)
      ? t(
          "The range under a figure is its 95% interval: the true value lies within 19 of 20 such ranges. It allows for the instruments' errors, and for the hours that nobody measured.",
        )
      : t('These readings do not tell how large the error of a figure may be.'),
    items.length > 0 && items.every(({ anchored }) => anchored)
      ? t('A reference station or a calibration sets the level of these figures.')
      : t(
          'No reference station or calibration sets the level of all these figures. Places can be compared with each other, but not held against a limit.',
        ),
  ];
}

export function MethodCard({ edition }: { edition: Edition }): View {
  const sections: [string, Sentence[]][] = [
    [t('What was measured'), whatWasMeasured(edition)],
    [t('What was left out'), whatWasLeftOut(edition)],
    [t('How instruments were corrected'), howItWasCorrected(edition)],
    [t('How sure the figures are'), howSureItIs(edition)],
  ];
  return (
    <Card title={t('How these figures were made')}>
      <div class="columns">
        {sections.map(([heading, sentences]) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <p>{sentences.filter(Boolean).join(' ')}</p>
          </section>
        ))}
      </div>
    </Card>
  );
}
