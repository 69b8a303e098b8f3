import type { Schemas } from '../../../client/index.js';
import { time } from '../../lib/format.js';
import { announce } from '../../lib/news.js';
import { api } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { Card, Notice } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';

export type Publication = Schemas['Publication'];

function Title({ url, title, outOfDate, problem }: Publication): View {
  return (
    <>
      <a href={url}>{title}</a>
      {outOfDate && (
        <Notice tone="warn">
          Out of date: a plan was excluded or put back, and its figures do not show that yet.
        </Notice>
      )}
      {problem && <Notice tone="warn">It gets no new edition. {problem}</Notice>}
    </>
  );
}

function Steps({
  publication: { id, title },
  onTakenDown,
}: {
  publication: Publication;
  onTakenDown: () => void;
}): View {
  return (
    <div class="actions">
      <Action
        label="Publish anew"
        needs="coordinator"
        onSubmit={async (_, once) => {
          const { editions } = await api.post('/v1/publications/{id}/editions', { id, ...once });
          announce(`Edition ${editions[0].number} of “${title}” is published, at the same link.`);
        }}
      >
        <p>Every figure of “{title}” is worked out afresh, so exclusions show at once.</p>
        <p>
          A reader who kept the last edition can subtract the two. If one person's readings are all
          that changed, that gives her figures, though not her name.
        </p>
      </Action>
      <Action
        label="Take down"
        needs="coordinator"
        danger
        onSubmit={async () => {
          await api.delete('/v1/publications/{id}', { id });
          onTakenDown();
          announce(`“${title}” is taken down.`);
        }}
      >
        <p>The link to “{title}” stops working. Copies that readers made remain.</p>
      </Action>
    </div>
  );
}

export function Publications({ onTakenDown }: { onTakenDown: () => void }): View {
  return (
    <Card title="Published">
      <PagedTable
        label="Publications"
        empty="Nothing is published."
        read={(paging) => api.get('/v1/publications', { query: { ...paging, order: 'desc' } })}
        columns={[
          ['Title', (publication) => <Title {...publication} />, 'wide'],
          ['Licence', ({ licence }) => licence],
          [
            'Edition',
            ({ editions: [latest] }) =>
              latest ? `${latest.number}, of ${time(latest.createdAt)}` : 'None yet',
          ],
          ['Action', (publication) => <Steps {...{ publication, onTakenDown }} />],
        ]}
      />
    </Card>
  );
}
