// What the results page and a publication both show.
import { measured, number, percent } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { Card, Empty } from '../../ui/page.js';
import { type Column, Table } from '../../ui/table.js';
import type { Content, View } from '../../ui/types.js';
import { OverTime, type OverTimeProps, Profile } from './charts.js';
import {
  type Findings,
  intervalText,
  type Item,
  itemsOf,
  periodText,
  placeText,
} from './findings.js';
import { LEVELS, partsText, Places } from './places.js';

// A printed report holds one page of its table, so that must be long.
const PAGE_ROWS = 200;

export interface ReportProps {
  findings: Findings;
  period: string;
  overTime?: OverTimeProps;
  hourly?: Findings;
  downloads: Content;
  /** Stands under the map. */
  children?: Content;
}

function Figure({ item, name }: { item: Item; name: 'mean' | (typeof LEVELS)[number][0] }): View {
  return (
    <>
      {measured(item[name])}
      <small class="muted">
        <bdi dir="ltr">{intervalText(item, name)}</bdi>
      </small>
    </>
  );
}

function columnsFor({ findings, period }: ReportProps, items: Item[]): Column<Item>[] {
  const { unit, timezone, averaging, placeNames } = findings;
  const levels = averaging === 'energy' ? LEVELS : [];
  const has = (name: keyof Item): boolean => items[0][name] !== undefined;
  return [
    placeNames
      ? (has('title') || has('cell')) && [t('Place'), (item) => placeText(findings, item), 'wide']
      : has('title') && ['Task', (item) => item.title],
    !placeNames && has('cell') && ['Cell', (item) => item.cell],
    has('instrumentId') && [
      'Instrument',
      ({ instrumentId }) => <a href={`/instruments/${instrumentId}`}>{instrumentId!.slice(-6)}</a>,
    ],
    period !== 'all' && [t('Period'), (item) => periodText(item.startsAt!, period, timezone)],
    [
      unit ? t('Mean, {unit}', { unit }) : t('Mean'),
      (item) => <Figure item={item} name="mean" />,
      'number',
    ],
    ...levels.map(([name, head]): Column<Item> => [
      t(head),
      (item) => <Figure {...{ item, name }} />,
      'number',
    ]),
    items.some(({ missingParts }) => missingParts?.length) && [
      t('Too few people'),
      (item) => partsText(item.missingParts ?? []),
    ],
    has('validDays') && [
      t('Days above'),
      (item) =>
        t('{count, number} of {total, number}', { count: item.daysAbove!, total: item.validDays! }),
      'number',
    ],
    [t('Hours measured'), (item) => number(item.hourCount), 'number'],
    [t('Readings'), (item) => number(item.count), 'number'],
    items.some(({ leftOutCount }) => leftOutCount) && [
      'Left out',
      (item) => number(item.leftOutCount),
      'number',
    ],
    !placeNames &&
      has('correctedShare') && ['Corrected', (item) => percent(item.correctedShare), 'number'],
    [t('People'), (item) => number(item.contributorCount), 'number'],
  ];
}

export function Report(props: ReportProps): View {
  const { findings, period, overTime, hourly, downloads, children } = props;
  const items = itemsOf(findings);
  if (items.length === 0) return <Empty>{t('There are no results for this yet.')}</Empty>;
  return (
    <>
      {findings.features.some(({ geometry }) => geometry) && (
        <Places findings={findings} period={period} />
      )}
      {children}
      {overTime && (
        <div class="columns">
          <OverTime {...overTime} />
          {hourly && <Profile hourly={hourly} />}
        </div>
      )}
      <Card
        title={t('Figures')}
        note={t('Phones and cheap sensors give indications, not legal measurements.')}
        actions={downloads}
      >
        <Table
          label={t('Results')}
          empty=""
          rows={items}
          pageRows={PAGE_ROWS}
          columns={columnsFor(props, items)}
        />
      </Card>
    </>
  );
}
