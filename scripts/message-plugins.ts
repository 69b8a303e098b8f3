// How the console's build packs messages, so that a first visit fetches few bytes.
import { fileURLToPath } from 'node:url';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import ts from 'typescript';
import type { Plugin } from 'vite';
import { catalogueOf, readEntries } from '../src/languages/catalogues.js';
import { markedIn } from './message-rules.js';

const IN_PAGES = /(^|\/)src\/(console|languages)\//;
const PLACEHOLDER = 'MESSAGES_OF_THIS_PART';

/** Plain words stay as they are, and anything else becomes the JSON of its elements. */
function packed(message: string): string {
  const elements = parse(message);
  const isPlain = elements.length === 1 && elements[0].type === TYPE.literal;
  return isPlain && elements[0].value === message && !message.includes('{')
    ? message
    : JSON.stringify(elements);
}

/** Parses each message of the source, so that the pages need no parser. */
export const parsedMessages: Plugin = {
  name: 'parsed-messages',
  apply: 'build',
  enforce: 'pre',
  resolveId: (id) =>
    id === '@formatjs/icu-messageformat-parser'
      ? fileURLToPath(new URL('../src/console/lib/parsed-messages.ts', import.meta.url))
      : undefined,
  transform(code, id) {
    if (!IN_PAGES.test(id) || id.includes('/node_modules/') || !/\.tsx?$/.test(id))
      return undefined;
    const source = ts.createSourceFile(id, code, ts.ScriptTarget.Latest);
    return markedIn(source).reduceRight((text, { marker, call, message }) => {
      if (!ts.isStringLiteralLike(message)) return text;
      // With its calls gone, a table of messages loads only with the pages that use it.
      const { pos, end } = marker === 't' || marker === 'rich' ? message : call;
      return `${text.slice(0, pos)} ${JSON.stringify(packed(message.text))}${text.slice(end)}`;
    }, code);
  },
};

function partOf(id: string, firstFiles: string[], pack: (message: string) => string): string {
  const [, language, part] = /([\w-]+)\.po\?(first|rest)$/.exec(id)!;
  const entries = readEntries(language).filter(({ comments }) => {
    const users = comments?.reference?.split('\n') ?? [];
    const isFirst = users.some((user) => firstFiles.some((file) => file.endsWith(user)));
    return part === 'first' ? isFirst : !isFirst && users.some((user) => IN_PAGES.test(user));
  });
  return JSON.stringify(catalogueOf(entries, pack));
}

/**
 * A catalogue becomes two files: `?first` has the messages of the scripts that every visit begins
 * with, and `?rest` those of the other pages. Neither has those that only mail uses.
 */
export const catalogues: Plugin = {
  name: 'catalogues',
  load(id) {
    if (!id.includes('.po?')) return undefined;
    // Which scripts come first is known only once they are bundled, and `npx vite` bundles none.
    if (this.environment.mode === 'build') return `export default ${PLACEHOLDER};`;
    return `export default ${partOf(id, [], String)};`;
  },
  renderChunk(code, { facadeModuleId }, _, { chunks }) {
    if (!facadeModuleId?.includes('.po?')) return undefined;
    const first = new Set(Object.values(chunks).filter(({ isEntry }) => isEntry));
    for (const { imports } of first) for (const name of imports) first.add(chunks[name]);
    const files = [...first].flatMap(({ moduleIds }) => moduleIds);
    return code.replace(PLACEHOLDER, () => partOf(facadeModuleId, files, packed));
  },
};
