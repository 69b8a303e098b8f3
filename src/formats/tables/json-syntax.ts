import type { Problem } from '../../core/errors.js';
import {
  checkDepth,
  checkRowCount,
  fileLimits,
  quoted,
  tooLarge,
  unreadableFile,
} from '../problems.js';

/** One document, or a row on each line. A line that is not JSON gives an undefined row. */
export type Json = { document: unknown } | { rows: unknown[]; rowNumbers: number[] };

interface Budget {
  containers: number;
}

/**
 * JSON up to this length cannot exhaust memory, so it is parsed without checking its depth and
 * size first.
 */
const SMALL_LENGTH = 128 * 1024;
const MOST_REPAIRS = 1_000_000;
const NOT_JSON = /-?Infinity|NaN|None|undefined/y;

function stringEnd(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

function commentEnd(text: string, start: number): number {
  const closing = text[start + 1] === '*' ? '*/' : '\n';
  const at = text.indexOf(closing, start + 2);
  return at < 0 ? text.length : at + closing.length;
}

function spend(budget: Budget): void {
  if (budget.containers-- > 0) return;
  const detail = `The JSON has over ${fileLimits.jsonContainers} objects and arrays. Send it in parts.`;
  throw tooLarge('file_too_large', detail);
}

/**
 * Checks depth and size before anything is built, and mends what scripts and people write: NaN,
 * comments, trailing commas, and objects that follow each other with no array around them.
 */
function repairWithinLimits(text: string, budget: Budget): string {
  const pieces: string[] = [];
  let [copied, depth, documents, lastComma] = [0, 0, 0, -1];
  const replace = (start: number, end: number, by: string): number => {
    if (pieces.length < MOST_REPAIRS) {
      pieces.push(text.slice(copied, start) + by);
      copied = end;
    }
    return end - 1;
  };
  let commaPiece = -1;
  const commaCounts: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char <= ' ') continue;
    if (char === '/' && (text[at + 1] === '/' || text[at + 1] === '*')) {
      if (lastComma >= copied) {
        replace(lastComma, lastComma + 1, ',');
        commaPiece = pieces.length - 1;
      }
      at = replace(at, commentEnd(text, at), ' ');
      continue;
    }
    if (char === '"') at = stringEnd(text, at);
    else if (char === '{' || char === '[') {
      if (depth === 0 && documents++ > 0 && lastComma < 0) replace(at, at, ',');
      checkDepth(++depth);
      commaCounts[depth] = 0;
      spend(budget);
    } else if (char === ',') {
      if (depth > 0) checkRowCount(++commaCounts[depth]);
    } else if (char === '}' || char === ']') {
      if (lastComma >= copied) replace(lastComma, lastComma + 1, ' ');
      else if (lastComma >= 0) pieces[commaPiece] = pieces[commaPiece].slice(0, -1);
      depth--;
    } else if (
      char === 'N' ||
      char === 'I' ||
      char === 'u' ||
      (char === '-' && text[at + 1] === 'I')
    ) {
      NOT_JSON.lastIndex = at;
      if (NOT_JSON.test(text)) at = replace(at, NOT_JSON.lastIndex, 'null');
    }
    lastComma = char === ',' ? at : -1;
  }
  if (lastComma >= copied) replace(lastComma, lastComma + 1, '');
  const mended = pieces.join('') + text.slice(copied);
  return documents > 1 ? `[${mended}]` : mended;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function hasRowPerLine(text: string): boolean {
  const lines = text
    .trim()
    .slice(0, SMALL_LENGTH)
    .split(/[\r\n]+/, 10);
  const isWhole = (line: string): boolean => /^(?:\{.*\}|\[.*\])$/.test(line.trimEnd());
  if (lines.length < 2 || isWhole(lines[0])) return lines.length > 1;
  // The first line may be the damaged one, unless it opens an array.
  return !lines[0].includes('[') && lines.filter(isWhole).length > 1;
}

function parseLines(text: string, budget: Budget): Json {
  const [rows, rowNumbers]: [unknown[], number[]] = [[], []];
  let lineNumber = 1;
  for (let start = 0, at = 0; at <= text.length; at++) {
    if (at < text.length && text[at] !== '\n' && text[at] !== '\r') continue;
    const [line, number] = [text.slice(start, at).trim(), lineNumber];
    if (text[at] !== '\r' || text[at + 1] !== '\n') lineNumber++;
    start = at + 1;
    if (line === '' || line.startsWith('#') || line.startsWith('//')) continue;
    checkRowCount(
      rows.push(/^[[{]/.test(line) ? parsed(repairWithinLimits(line, budget)) : undefined),
    );
    rowNumbers.push(number);
  }
  return { rows, rowNumbers };
}

function syntaxProblem(text: string, error: unknown): Problem {
  const position = /position (\d+)/.exec(String(error))?.[1];
  const at = Number(position ?? text.length);
  if (/end of JSON/.test(String(error)) || (position && at >= text.length)) {
    return unreadableFile(
      'file_damaged',
      'The JSON stops before its end. Send the whole file again.',
    );
  }
  const cure = 'Check its commas and brackets, and use straight double quotes.';
  if (!position) return unreadableFile('not_json', `The file is not valid JSON. ${cure}`);
  const near = text.slice(Math.max(0, at - 20), at + 20);
  const detail = `The file is not valid JSON near ${quoted(near)}. ${cure}`;
  return unreadableFile('not_json_near', detail, { text: near });
}

export function parseJson(text: string): Json {
  if (text.length <= SMALL_LENGTH) {
    const document = parsed(text);
    if (document !== undefined) return { document };
  }
  const budget = { containers: fileLimits.jsonContainers };
  if (hasRowPerLine(text)) return parseLines(text, budget);
  const mended = repairWithinLimits(text.trim(), budget);
  try {
    return { document: JSON.parse(mended) };
  } catch (error) {
    throw syntaxProblem(mended, error);
  }
}
