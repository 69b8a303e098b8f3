// Reads the service's source for the reasons that it gives, and holds the console's wording against them.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { loadReasons, problemText } from '../../src/console/lib/words.js';
import { FIELD_REASONS } from '../../src/console/wording/problems.js';
import { REASONS } from '../../src/console/wording/reasons.js';
import { parseUpload } from '../../src/formats/index.js';
import { problemBody } from '../../src/http/problems.js';
import { readEntries } from '../../src/languages/catalogues.js';

const SOURCE = new URL('../../src/', import.meta.url);
const WORDINGS = { ...FIELD_REASONS, ...REASONS };
/** Each takes a reason first, and its values last. */
const GIVERS = /(^|\.)(because|Flaw|unreadableFile|unsupportedFile|tooLarge)$/;
const FOR_STAFF_ALONE = [
  ...['not_before', 'before_sensing', 'before_uploads_close', 'below_shortest_plan'],
  ...['open_disputes', 'erased_balance', 'reference_used', 'preview_changed'],
  ...['batch_downloaded', 'marked_already', 'service_full'],
];

const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .filter((name) => /^(formats|platform)\b.*\.ts$/.test(name))
  .map((name) => ({ name, text: readFileSync(new URL(name, SOURCE), 'utf8') }));

function reasonsIn({ name, text }: (typeof files)[number]) {
  const source = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
  const found: { reason: string; values?: string[] }[] = [];
  (function visit(node: ts.Node) {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const [first, ...others] = node.arguments ?? [];
      if (first && ts.isStringLiteral(first) && GIVERS.test(node.expression.getText(source))) {
        const values = others.find(ts.isObjectLiteralExpression)?.properties ?? [];
        found.push({ reason: first.text, values: values.map((one) => one.name!.getText(source)) });
      }
    }
    ts.forEachChild(node, visit);
  })(source);
  return found;
}

const given = files
  .filter(({ name, text }) => name.startsWith('formats') || /because\(|Flaw\(/.test(text))
  .flatMap(reasonsIn);

test('each reason has a wording, whose placeholders its values fill', () => {
  expect(given.length).toBeGreaterThan(100);
  const faults = given.flatMap(({ reason, values }) => {
    if (!Object.hasOwn(WORDINGS, reason)) return `Add ${reason} to src/console/wording/reasons.ts`;
    const needed = [...WORDINGS[reason].matchAll(/\{(\w+)/g)].map(([, name]) => name);
    return needed
      .filter((name) => !values!.includes(name))
      .map((name) => `${reason} lacks ${name}`);
  });
  expect(faults).toEqual([]);
});

test('each wording that a resident can meet is offered for translation', () => {
  const offered = readEntries('de').map(({ msgid }) => msgid);
  const unmarked = Object.keys(WORDINGS).filter((reason) => !offered.includes(WORDINGS[reason]));
  expect(unmarked.filter((reason) => !FOR_STAFF_ALONE.includes(reason))).toEqual([]);
});

test('no file or push is refused but through the functions that take a reason', () => {
  const makers = files.filter(
    ({ name, text }) => name.startsWith('formats') && /new Problem\(|fieldProblem\(/.test(text),
  );
  expect(makers.map(({ name }) => name)).toEqual(['formats/problems.ts']);
});

test.for([
  ['time,value\n2030-05-21T09:00Z,', 'The file cannot be read. Row 2: It has no value.'],
  [
    'time,value\n01/02/2030 09:00,5',
    'The date “01/02/2030 09:00” can be read in more than one way.',
  ],
  ['time,value (°F)\n2030-05-21T09:00Z,5', 'The unit is “°F”, but the task asks for “°C”.'],
  ['%PDF-1.7', 'This kind of file is not read.'],
  [`\u202e${'x'.repeat(60)}\nnothing`, `It starts with “ ${'x'.repeat(39)}…”`],
])('the file %j is refused in words that come from its reason', async ([text, words]) => {
  await loadReasons();
  const problem = await parseUpload(Buffer.from(text), { sensor: 'temperature', unit: '°C' }).catch(
    problemBody,
  );
  expect(problemText({ ...problem, detail: 'Unused' } as any)).toContain(words);
});
