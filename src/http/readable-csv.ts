// A CSV download as people want it: with names beside its ids, local times, and no cents.
import { DateTime } from 'luxon';
import { z } from 'zod';
import type { Actor } from '../core/actor.js';
import { timezoneField } from '../core/fields.js';
import { sendCsv, valueAt } from './csv.js';
import type { Call } from './route.js';

/** By id. It leaves out what has no name, or one that the viewer may not see. */
export type FindNames = (viewer: Actor, ids: string[]) => Promise<Map<string, string>>;

export const readableShape = {
  names: z
    .enum(['true', 'false'])
    .optional()
    .describe('In CSV, adds the name beside each id of a person, round, task or schedule.'),
  localTimes: timezoneField
    .optional()
    .describe('In CSV, gives times with the offset of this zone.'),
  money: z
    .enum(['cents', 'units'])
    .optional()
    .describe('In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`.'),
};

export type ReadableQuery = z.output<z.ZodObject<typeof readableShape>>;

const NAMED_ID = /^(participant|requester|worker|round|task|schedule|subject|from|to)Id$|\.id$/;
const INSTANT_COLUMN = /(At|By|^time|^since|^until)$/;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const MONEY_COLUMN = /Cents|^centsByKind\./;

/** `costCentsPerHour` gives `costPerHour`, and `centsByKind.hold` gives `hold`. */
const withoutCents = (column: string): string => column.replace(MONEY_COLUMN, '');

/** Moves the decimal point in the text, since a division could leave a tail such as 0.07000000000000001. */
function inUnits(cents: unknown, digits: number): unknown {
  if (typeof cents !== 'number') return cents;
  const [figures, exponent] = cents.toExponential().split('e');
  return Number(`${figures}e${Number(exponent) - digits}`);
}

/** `workerId` gives `workerName`, and `from.id` gives `fromName`. */
const nameColumnOf = (idColumn: string): string => idColumn.replace(/\.?id$/i, 'Name');

export function sendReadableCsv(
  call: Call<unknown, ReadableQuery>,
  name: string,
  columns: string[],
  pages: AsyncIterable<object[]>,
): ReturnType<typeof sendCsv> {
  const { names, localTimes: zone, money } = call.query;
  const idColumns = names === 'true' ? columns.filter((column) => NAMED_ID.test(column)) : [];
  const timeColumns = zone ? columns.filter((column) => INSTANT_COLUMN.test(column)) : [];
  const moneyColumns =
    money === 'units' ? columns.filter((column) => MONEY_COLUMN.test(column)) : [];
  if (idColumns.length + timeColumns.length + moneyColumns.length === 0)
    return sendCsv(call.reply, name, columns, pages);

  const local = (value: unknown): unknown =>
    typeof value === 'string' && INSTANT.test(value)
      ? DateTime.fromMillis(Date.parse(value), { zone }).toISO()
      : value;
  const idAt = (item: object, column: string): string =>
    (valueAt(item, column.split('.')) as string | null) ?? '';

  async function* readable(): AsyncGenerator<object[]> {
    for await (const items of pages) {
      const ids = items.flatMap((item) => idColumns.map((column) => idAt(item, column)));
      const found = await call.findNames([...new Set(ids)]);
      yield items.map((item) => {
        const row: Record<string, unknown> = { ...item };
        for (const column of timeColumns) row[column] = local(row[column]);
        for (const column of idColumns) row[nameColumnOf(column)] = found.get(idAt(item, column));
        row.inUnits = moneyColumns.map((column) =>
          inUnits(valueAt(item, column.split('.')), call.currencyDigits),
        );
        return row;
      });
    }
  }
  const shown = columns.flatMap((column) =>
    idColumns.includes(column) ? [column, nameColumnOf(column)] : column,
  );
  const paths = shown.map((column) =>
    moneyColumns.includes(column) ? `inUnits.${moneyColumns.indexOf(column)}` : column,
  );
  const headings = money === 'units' ? shown.map(withoutCents) : shown;
  return sendCsv(call.reply, name, paths, readable(), headings);
}
