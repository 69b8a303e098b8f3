import { z } from 'zod';
import { type Cause, type FieldError, Problem } from './errors.js';
import { limits } from './limits.js';

type Issue = z.core.$ZodIssue;
type RawIssue = z.core.$ZodRawIssue;

const KINDS: Record<string, string> = {
  int: 'a whole number',
  number: 'a number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a JSON array',
  object: 'a JSON object',
};
const MISSING = 'is missing';
const COUNTED: Record<string, string> = { string: 'characters', array: 'items' };

function bound(origin: string, words: string, size: number | bigint): string {
  return origin in COUNTED
    ? `must have ${words} ${size} ${COUNTED[origin]}`
    : `must be ${words} ${size}`;
}

/** Words a fault as its cure. A schema's own message, where it has one, comes first. */
function cure(issue: RawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type': {
      const kind = KINDS[issue.expected] ?? issue.expected;
      if (issue.input === undefined) return `${MISSING}; send ${kind}`;
      if (issue.input === null) return `must be ${kind}, and not null`;
      const isQuoted = issue.expected === 'number' && typeof issue.input === 'string';
      return isQuoted ? `must be ${kind}, without quotes` : `must be ${kind}`;
    }
    case 'too_small':
      return bound(issue.origin, issue.inclusive ? 'at least' : 'above', issue.minimum);
    case 'too_big':
      return bound(issue.origin, issue.inclusive ? 'at most' : 'below', issue.maximum);
    case 'invalid_value':
      return `must be one of: ${issue.values.map(String).join(', ')}`;
    default:
      return undefined;
  }
}

function pointerTo(path: PropertyKey[]): string {
  const escaped = path.map((step) =>
    String(step).slice(0, limits.idLength).replaceAll('~', '~0').replaceAll('/', '~1'),
  );
  return escaped.map((step) => `/${step}`).join('');
}

function causeOf(issue: Issue): Cause {
  if (issue.message.startsWith(MISSING)) return { reason: 'missing' };
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return {};
  const isLow = issue.code === 'too_small';
  const values = { bound: Number(isLow ? issue.minimum : issue.maximum) };
  if (issue.origin === 'string') return { reason: isLow ? 'missing' : 'too_long', values };
  if (issue.origin === 'array') return { reason: isLow ? 'missing' : 'too_many', values };
  if (issue.inclusive) return { reason: isLow ? 'at_least' : 'at_most', values };
  return { reason: isLow ? 'above' : 'below', values };
}

function fieldErrors(issue: Issue): FieldError[] {
  if (issue.code !== 'unrecognized_keys') {
    return [{ pointer: pointerTo(issue.path), detail: issue.message, ...causeOf(issue) }];
  }
  return issue.keys.slice(0, limits.problemsListed).map((key) => ({
    pointer: pointerTo([...issue.path, key]),
    detail: 'is not a known field; check its spelling, or remove it',
  }));
}

export function invalidFields(errors: FieldError[], subject: string): Problem {
  const listed = errors.slice(0, limits.problemsListed);
  const named = listed.slice(0, 3).map((e) => `${e.pointer.slice(1) || subject}: ${e.detail}.`);
  const more = listed.length > 3 ? ' More fields are at fault.' : '';
  return new Problem('invalid_request', named.join(' ') + more, { errors: listed });
}

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>();

/** The same schema, several times faster on valid input. Compiling waits for its first use. */
export function compiled<T>(schema: z.ZodType<T>): z.ZodType<T> {
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.compile(schema));
  return compiledSchemas.get(schema) as z.ZodType<T>;
}

/** Returns the parsed input, or throws a problem that names each faulty field and its cure. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown, subject = 'the body'): T {
  const result = compiled(schema).safeParse(input, { error: cure });
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, limits.problemsListed);
  throw invalidFields(issues.flatMap(fieldErrors), subject);
}
