// Finds the messages in the source, and says what is wrong with a message or its translation.
import { readdirSync, readFileSync } from 'node:fs';
import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import ts from 'typescript';
import { keyOf } from '../src/languages/translator.js';

const MARKERS = ['t', 'rich', 'msg', 'english'];
const SOURCE = new URL('../src/', import.meta.url);

function placeholdersIn(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag)
      return [`<${element.value}>`, ...placeholdersIn(element.children)];
    if (element.type === TYPE.select)
      throw new Error('has a select. Write a message for each case, since values are isolated');
    if (element.type === TYPE.argument) return `{${element.value}}`;
    // A language with no plurals writes the bare number, and one with many may need them.
    const forms = element.type === TYPE.plural ? Object.values(element.options) : [];
    return [`{${element.value}, number}`, ...forms.flatMap(({ value }) => placeholdersIn(value))];
  });
}

export function faultIn(english: string, translation = english): string | undefined {
  try {
    const [wanted, found] = [english, translation].map((text) =>
      [...new Set(placeholdersIn(parse(text)))].sort().join(' '),
    );
    return wanted === found ? undefined : `needs the placeholders [${wanted}], and has [${found}].`;
  } catch (error) {
    return `cannot be used: ${(error as Error).message}.`;
  }
}

interface Marked {
  marker: string;
  call: ts.CallExpression;
  message: ts.Expression;
}

/** Each call of a marker, in the order of the source. */
export function markedIn(node: ts.Node, found: Marked[] = []): Marked[] {
  if (ts.isCallExpression(node) && node.arguments.length > 0) {
    const callee = ts.isPropertyAccessExpression(node.expression)
      ? node.expression.name
      : node.expression;
    if (ts.isIdentifier(callee) && MARKERS.includes(callee.text))
      found.push({ marker: callee.text, call: node, message: node.arguments[0] });
  }
  ts.forEachChild(node, (child) => void markedIn(child, found));
  return found;
}

/** Sentences with a placeholder. The built pages could not fill one that no marker has. */
function templatesIn(node: ts.Node, found: ts.StringLiteral[] = []): ts.StringLiteral[] {
  if (ts.isStringLiteral(node) && /(^| )(\{\w+[,}]|<\w+>)/.test(node.text)) found.push(node);
  ts.forEachChild(node, (child) => void templatesIn(child, found));
  return found;
}

/** Each message, with the files that use it. */
export function extractMessages(): { messages: Map<string, Set<string>>; faults: string[] } {
  const messages = new Map<string, Set<string>>();
  const byKey = new Map<string, string>();
  const faults: string[] = [];
  const names = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((one) => /\.tsx?$/.test(one)).sort()) {
    const text = readFileSync(new URL(name, SOURCE), 'utf8');
    if (!/\b(t|rich|msg|english)\(/.test(text)) continue;
    const path = `src/${name.replaceAll('\\', '/')}`;
    const source = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
    const calls = markedIn(source);
    for (const template of path.startsWith('src/console/') ? templatesIn(source) : [])
      if (!calls.some(({ message }) => message === template))
        faults.push(`${path}: "${template.text}" must be marked with msg() or english().`);
    for (const { marker, message: marked } of calls) {
      if (ts.isTemplateExpression(marked) || ts.isConditionalExpression(marked))
        faults.push(`${path}: a message must be one plain string, with {placeholders}.`);
      if (!ts.isStringLiteralLike(marked) || marker === 'english') continue;
      const message = marked.text;
      const twin = byKey.get(keyOf(message)) ?? message;
      const fault = twin === message ? faultIn(message) : `has the hash of "${twin}". Reword it.`;
      if (fault) faults.push(`${path}: "${message}" ${fault}`);
      byKey.set(keyOf(message), message);
      messages.set(message, (messages.get(message) ?? new Set<string>()).add(path));
    }
  }
  return { messages, faults };
}
