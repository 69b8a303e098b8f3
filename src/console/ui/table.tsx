import { useState } from 'preact/hooks';
import { NONE } from '../lib/format.js';
import { t } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import { Await } from './await.js';
import { Empty } from './page.js';
import type { Content, View } from './types.js';

const PAGE_ROWS = 25;

export type Column<Row> =
  [head: string, cell: (row: Row) => Content, kind?: 'number' | 'wide'] | false;

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  empty: Content;
}

function Rows<Row>({ label, columns, empty, rows }: TableProps<Row> & { rows: Row[] }): View {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const shown = columns.filter((column) => column !== false);
  return (
    <div class="table" tabIndex={0} role="group" aria-label={label}>
      <table aria-label={label}>
        <thead>
          <tr>
            {shown.map(([head, , kind]) => (
              <th key={head} scope="col" class={kind}>
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={(row as { id?: string }).id ?? index}>
              {shown.map(([head, cell, kind]) => {
                const content = cell(row);
                return (
                  <td
                    key={head}
                    class={kind}
                    data-head={head}
                    data-none={content === NONE || undefined}
                  >
                    <div>{content}</div>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Pager({
  page,
  hasNext,
  turn,
}: {
  page: number;
  hasNext: boolean;
  turn: (page: number) => void;
}): View {
  if (page === 0 && !hasNext) return null;
  // A button that is really disabled would drop the keyboard's focus.
  const button = (text: string, to: number, isOpen: boolean): View => (
    <button type="button" aria-disabled={!isOpen} onClick={() => isOpen && turn(to)}>
      {text}
    </button>
  );
  return (
    <div class="pager">
      {button(t('Previous'), page - 1, page > 0)}
      <span class="muted">{t('Page {page, number}', { page: page + 1 })}</span>
      {button(t('Next'), page + 1, hasNext)}
    </div>
  );
}

/** Rows that are all at hand. */
export function Table<Row>({
  rows,
  pageRows = PAGE_ROWS,
  ...table
}: TableProps<Row> & { rows: Row[]; pageRows?: number }): View {
  const [page, setPage] = useState(0);
  const end = (page + 1) * pageRows;
  return (
    <>
      <Rows {...table} rows={rows.slice(end - pageRows, end)} />
      <Pager page={page} hasNext={rows.length > end} turn={setPage} />
    </>
  );
}

interface PagedProps<Row> extends TableProps<Row> {
  read: (
    paging: {
      limit: number;
      cursor?: string;
    },
    unwanted: AbortSignal,
  ) => Promise<{ items: Row[]; nextCursor: string | null }>;
  /** What `read` depends on. A change goes back to the first page. */
  inputs?: unknown[];
  pageRows?: number;
  /** False for a costly list, which is then read once. */
  live?: boolean;
  /** Leaves the other rows of each page out. */
  only?: (row: Row) => boolean;
  /** A copy on the device, which is shown until the service answers. */
  kept?: Row[];
}

function Pages<Row>({
  read,
  pageRows = PAGE_ROWS,
  only = () => true,
  live,
  kept,
  ...table
}: PagedProps<Row>): View {
  const [cursors, setCursors] = useState<string[]>([]);
  const cursor = cursors.at(-1);
  const loaded = useLoad((unwanted) => read({ limit: pageRows, cursor }, unwanted), [cursor], {
    keep: true,
    live,
  });
  if (!loaded.data && kept?.length) return <Table {...table} rows={kept} />;
  return (
    <Await of={loaded}>
      {({ items, nextCursor }) => (
        <>
          <Rows
            {...table}
            rows={items.filter(only)}
            empty={cursor ? t('There are no more.') : table.empty}
          />
          <Pager
            page={cursors.length}
            hasNext={nextCursor !== null && nextCursor !== cursor && items.length === pageRows}
            turn={(page) => setCursors([...cursors, nextCursor!].slice(0, page))}
          />
        </>
      )}
    </Await>
  );
}

/** A list of the API, one page at a time. */
export function PagedTable<Row>(props: PagedProps<Row>): View {
  return <Pages key={JSON.stringify(props.inputs)} {...props} />;
}
