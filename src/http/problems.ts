// The one place where errors become RFC 9457 answers.
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { catalogue, Problem, type ProblemCode } from '../core/errors.js';
import { growingEnum } from '../core/fields.js';

export const PROBLEM_TYPE = 'application/problem+json';
const DEFAULT_RETRY_SECONDS = 2;

export const causeFields = {
  reason: z.string().optional().describe('Which case it is, where a program may word that itself.'),
  values: z
    .record(z.string(), z.union([z.string(), z.number()]))
    .optional()
    .describe('The figures of that case.'),
};

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: growingEnum(Object.keys(catalogue) as ProblemCode[]),
    detail: z.string().describe('What was wrong, and what to do about it.'),
    ...causeFields,
    errors: z
      .array(z.object({ pointer: z.string(), detail: z.string(), ...causeFields }))
      .optional(),
    parameter: z
      .string()
      .optional()
      .describe('The query parameter that settles an ambiguous file.'),
    candidates: z.array(z.string()).optional().describe('Values of it that fit the file.'),
  })
  .meta({ id: 'Problem' });

export function problemBody(problem: Problem): z.infer<typeof problemSchema> {
  const { code, detail, status } = problem;
  const { reason, values, errors, parameter, candidates } = problem.extras;
  const { title } = catalogue[code];
  return {
    type: `urn:fairsense:problem:${code}`,
    title,
    status,
    code,
    detail,
    reason,
    values,
    errors,
    parameter,
    candidates,
  };
}

function toProblem(error: Error, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;
  const { statusCode = 500, code } = error as FastifyError;
  if (statusCode === 413) {
    const { bodyLimit } = request.routeOptions;
    return new Problem(
      'too_large',
      `This route takes at most ${bodyLimit} bytes. Send less at a time.`,
    );
  }
  if (statusCode === 415) {
    return new Problem(
      'unsupported_media_type',
      'The Content-Type is malformed. Mend it, or leave it out.',
    );
  }
  if (statusCode === 404) return noSuchRoute();
  // Fastify's own messages quote the address, which may hold a device's token.
  if (code === 'FST_ERR_BAD_URL' || code === 'FST_ERR_MAX_PARAM_LENGTH')
    return new Problem('invalid_request', 'The path is malformed, or a part of it is too long.');
  if (statusCode >= 400 && statusCode < 500)
    return new Problem('invalid_request', `${error.message}.`);
  return new Problem(
    'internal_error',
    `Something failed on our side. Try again; if it lasts, give the operator the request id ${request.id}.`,
  );
}

export function noSuchRoute(): Problem {
  return new Problem('not_found', 'No route has this method and path. /docs lists them all.');
}

export function sendProblem(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const problem = toProblem(error, request);
  if (problem.status >= 500) request.log.error({ err: error }, 'a request failed');
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (problem.status === 429 || problem.status === 503) {
    reply.header('retry-after', problem.extras.retryAfterSeconds ?? DEFAULT_RETRY_SECONDS);
  }
  // A malformed address is refused before any hook has run.
  reply.header('x-request-id', request.id);
  reply.removeHeader('content-disposition').removeHeader('content-encoding');
  reply
    .code(problem.status)
    .type(PROBLEM_TYPE)
    .send(JSON.stringify(problemBody(problem)));
}
