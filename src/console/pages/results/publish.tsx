// Publishing a question, with a look at what would be withheld.
import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { counted } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { Values } from '../../lib/values.js';
import { Await } from '../../ui/await.js';
import { CopyButton } from '../../ui/copy.js';
import { Action, Dialog } from '../../ui/dialog.js';
import { CheckField, LongTextField, NumberField, TextField } from '../../ui/fields.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { periodText } from './findings.js';
import type { Edition } from './method.js';
import { Published } from './open.js';
import { partsText } from './places.js';
import type { Publication } from './publications.js';
import { CELL_WIDTHS, type Publishable as Question, showQuestion } from './question.js';

type Preview = Schemas['PublicationPreview'];
type Body = Schemas['NewPublicationInput'];
type Terms = Pick<Body, 'query' | 'minContributors'>;

const FEWEST_CONTRIBUTORS = 3;
const TYPING_PAUSE_MS = 300;

/** Rounded down, so that 100% means all. */
const shareText = (share: number): string => `${Math.floor(share * 100)}%`;

function termsIn(values: Values, question: Question): Terms {
  return {
    minContributors: Math.max(FEWEST_CONTRIBUTORS, values.number('minContributors') ?? 0),
    query: { ...question, until: values.checked('grows') ? undefined : question.until },
  };
}

/** The page opens on the figure and the period that her map shows. */
function bodyIn(values: Values, question: Question): Body {
  const { level, at } = Object.fromEntries(new URLSearchParams(location.search));
  return {
    title: values.text('title') ?? 'Untitled',
    licence: values.text('licence') ?? 'None',
    credit: values.text('credit'),
    description: values.text('description'),
    opensOn: { level: level as NonNullable<Body['opensOn']>['level'], startsAt: at },
    ...termsIn(values, question),
  };
}

function Proof({ body, onClose }: { body: Body; onClose: () => void }): View {
  const query = { format: 'geojson' } as const;
  const loaded = useLoad(
    async (signal) =>
      (await api.post('/v1/publications/preview', { query, body, signal })) as unknown as Edition,
    [],
    { live: false },
  );
  return (
    <Dialog title="As readers will see it" onClose={onClose}>
      {(close) => (
        <>
          <button type="button" onClick={close}>
            Back to the form
          </button>
          <Await of={loaded}>{(edition) => <Published edition={edition} isProof />}</Await>
        </>
      )}
    </Dialog>
  );
}

function Alternative({
  question,
  trial: { period, resolution, shownShare },
}: {
  question: Question;
  trial: Preview['alternatives'][number];
}): View {
  const longer = period === 'all' ? 'the whole time' : `${period}s`;
  const other = { ...question, resolution, period: period as Question['period'] };
  return (
    <button type="button" onClick={() => showQuestion(other)}>
      Use {period === question.period ? `cells of ${CELL_WIDTHS[resolution]}` : longer}, which would
      show {shareText(shownShare)}
    </button>
  );
}

function Withheld({ preview, question }: { preview: Preview; question: Question }): View {
  const { itemCount, withheldCount, partlyWithheldCount, withheld, period, timezone } = preview;
  if (withheld.length === 0) {
    return itemCount > 0 ? (
      <Notice tone="good">It would show {counted(itemCount, 'figure')}.</Notice>
    ) : (
      <Notice tone="warn">No settled round has a figure to show yet.</Notice>
    );
  }
  const lineOf = ({ title, cell, startsAt, parts }: Preview['withheld'][number]): string =>
    [
      title ?? (cell ? `Cell ${cell}` : 'All places'),
      startsAt && periodText(startsAt, period, timezone),
      parts && (partsText(parts) || 'In part'),
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <>
      <Notice tone={preview.passes ? 'info' : 'warn'}>
        It would show {counted(itemCount, 'figure')}, from {shareText(preview.shownShare)} of the
        readings. Withheld for too few people: {counted(withheldCount, 'figure')}
        {partlyWithheldCount > 0 && `, and a part of ${partlyWithheldCount} more`}.
        {!preview.passes &&
          preview.alternatives.length === 0 &&
          ' Neither a longer period nor a larger cell would be enough by itself.'}
      </Notice>
      <details>
        <summary>What would be withheld</summary>
        <ul>
          {withheld.map((item, index) => (
            <li key={index}>{lineOf(item)}</li>
          ))}
          {withheld.length < withheldCount + partlyWithheldCount && <li>And more</li>}
        </ul>
      </details>
      <div class="actions">
        {preview.alternatives.map((trial, index) => (
          <Alternative key={index} {...{ question, trial }} />
        ))}
      </div>
    </>
  );
}

function PreviewOf({ terms, question }: { terms: Terms; question: Question }): View {
  const loaded = useLoad(
    (signal) => api.post('/v1/publications/preview', { body: terms, signal }),
    [JSON.stringify(terms)],
    { live: false, delayMs: TYPING_PAUSE_MS },
  );
  return <Await of={loaded}>{(preview) => <Withheld {...{ preview, question }} />}</Await>;
}

export function Publish({
  question,
  onPublished,
}: {
  question: Question;
  onPublished: (publication: Publication) => void;
}): View {
  const [terms, setTerms] = useState<Terms>({
    query: question,
    minContributors: FEWEST_CONTRIBUTORS,
  });
  const [proof, setProof] = useState<Body | undefined>(undefined);
  return (
    <Action
      label="Publish"
      title="Publish these results"
      needs="coordinator"
      primary
      onInput={(values) => setTerms(termsIn(values, question))}
      onSubmit={async (values, once) => {
        const body = bodyIn(values, question);
        onPublished(await api.post('/v1/publications', { ...once, body }));
      }}
    >
      <p>
        Anyone with the link sees the figures of settled rounds, but no person or single position.
      </p>
      <TextField name="title" label="Title" required />
      <TextField
        name="licence"
        label="Licence"
        required
        suggestions={['CC BY 4.0', 'CC0 1.0', 'ODbL 1.0']}
      />
      <TextField name="credit" label="Credit" />
      <LongTextField name="description" label="Your own text" hint="It stands above the map." />
      <NumberField
        name="minContributors"
        label="Fewest people behind a figure"
        required
        initial={terms.minContributors}
        min={FEWEST_CONTRIBUTORS}
        input={{ step: 1 }}
      />
      <CheckField
        name="grows"
        label="Add later rounds as they settle"
        initial={terms.query.until === undefined}
      />
      <PreviewOf {...{ terms, question }} />
      <button
        type="button"
        onClick={({ currentTarget }) => setProof(bodyIn(new Values(currentTarget.form!), question))}
      >
        See it as readers will
      </button>
      {proof && <Proof body={proof} onClose={() => setProof(undefined)} />}
    </Action>
  );
}

export function PublishedNotice({
  publication: { title, url },
}: {
  publication: Publication;
}): View {
  const link = new URL(url, location.href).href;
  return (
    <Notice tone="good">
      <span>
        “{title}” is published. <a href={url}>Open its page</a>
      </span>
      <CopyButton key={link} label="Copy the link" text={link} />
    </Notice>
  );
}
