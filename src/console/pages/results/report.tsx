// What the results page and a publication both show.
import { measured, number } from '../../lib/format.js';
import { Card, Empty } from '../../ui/page.js';
import { type Column, Table } from '../../ui/table.js';
import type { Content, View } from '../../ui/types.js';
import { OverTime, Profile } from './charts.js';
import { type Findings, type Item, itemsOf, periodText } from './findings.js';
import { LEVELS, partsText, Places } from './places.js';

export interface ReportProps {
  findings: Findings;
  period: string;
  overTime?: { findings: Findings; period: string };
  hourly?: Findings;
  downloads: Content;
}

function columnsFor({ findings, period }: ReportProps, first: Item): Column<Item>[] {
  const { unit, timezone, averaging } = findings;
  const levels = averaging === 'energy' ? LEVELS : [];
  return [
    first.title !== undefined && ['Task', (item) => item.title],
    first.cell !== undefined && ['Cell', (item) => item.cell],
    period !== 'all' && ['Period', (item) => periodText(item.startsAt!, period, timezone)],
    [unit ? `Mean, ${unit}` : 'Mean', (item) => measured(item.mean), 'number'],
    ...levels.map(([name, head]): Column<Item> => [head, (item) => measured(item[name]), 'number']),
    first.missingParts !== undefined && ['Too few people', (item) => partsText(item.missingParts!)],
    first.validDays !== undefined && [
      'Days above',
      (item) => `${item.daysAbove} of ${item.validDays}`,
      'number',
    ],
    ['Hours', (item) => number(item.hourCount), 'number'],
    ['Readings', (item) => number(item.count), 'number'],
    ['People', (item) => number(item.contributorCount), 'number'],
  ];
}

export function Report(props: ReportProps): View {
  const { findings, period, overTime, hourly, downloads } = props;
  const items = itemsOf(findings);
  if (items.length === 0) return <Empty>There are no results for this yet.</Empty>;
  return (
    <>
      {findings.features.some(({ geometry }) => geometry) && (
        <Places findings={findings} period={period} />
      )}
      {overTime && (
        <div class="columns">
          <OverTime {...overTime} />
          {hourly && <Profile hourly={hourly} />}
        </div>
      )}
      <Card
        title="Figures"
        note="Phones and cheap sensors give indications, not legal measurements."
        actions={downloads}
      >
        <Table label="Results" empty="" rows={items} columns={columnsFor(props, items[0])} />
      </Card>
    </>
  );
}
