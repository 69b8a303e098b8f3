import { z } from 'zod';
import { growingEnum, idField, instantAnswer } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import { MAIL_STATUSES } from '../../../db/tables/people.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { listRoute } from '../../../http/list.js';
import { type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import {
  MAIL_LIFE_DAYS,
  readQueueState,
  requireMail,
  retryAllMails,
  retryMail,
} from './service.js';
import { listMails, type Mail } from './store.js';

const mailSchema = documented(
  'Mail',
  z.object({
    id: z.string(),
    participantId: z.string(),
    address: z.string(),
    kind: z.string().describe('What it tells of, such as `invitation` or `plan`. May gain values.'),
    status: growingEnum(MAIL_STATUSES),
    attemptCount: z.int(),
    lastError: z.string().nullable().describe("In the mail server's words."),
    createdAt: instantAnswer,
    sentAt: instantAnswer.nullable(),
  }),
  {
    id: 'eml_mjk3y02q7b18d4e5a90c6f3e21',
    participantId: exampleIds.worker,
    address: 'ada@example.org',
    kind: 'plan',
    status: 'failed',
    attemptCount: 1,
    lastError: '550 No such user',
    createdAt: exampleInstant,
    sentAt: null,
  },
);

const queueSchema = documented(
  'MailQueue',
  z.object({
    pendingCount: z.int(),
    failedCount: z.int().describe('Those that can still be tried again.'),
    pausedBy: z
      .string()
      .nullable()
      .describe('Why the mail server takes no mail, in its words. Null while mail goes out.'),
  }),
  { pendingCount: 240, failedCount: 1, pausedBy: '550 5.4.5 Daily sending limit exceeded' },
);

const retriedSchema = documented('MailsRetried', z.object({ retriedCount: z.int() }), {
  retriedCount: 241,
});

function viewMail(mail: Mail): z.infer<typeof mailSchema> {
  return {
    ...mail,
    status: mail.status === 'expired' ? 'dropped' : mail.status,
    createdAt: toInstant(mail.createdAtMs),
    sentAt: toInstant(mail.sentAtMs),
  };
}

const shared = { tag: 'Mail', roles: ['operator'], staff: 'coordinator' } as const;

export function mailRoutes({ db, clock, config }: Services): Route[] {
  return [
    listRoute({
      ...shared,
      path: '/v1/mails',
      operationId: 'listMails',
      summary: 'Read the mail queue, and what failed',
      description:
        'A mail has `failed` if the server refused it for good, and is `dropped` if it stopped ' +
        `mattering before it could be sent. It is kept for ${MAIL_LIFE_DAYS} days.`,
      filters: { status: z.enum(MAIL_STATUSES).optional(), participantId: idField.optional() },
      item: mailSchema,
      open:
        ({ query: { status, participantId } }) =>
        (page) =>
          listMails(db, { status, participantId }, page),
      view: viewMail,
    }),
    route({
      ...shared,
      method: 'POST',
      path: '/v1/mails/:id/retry',
      operationId: 'retryMail',
      summary: 'Try a failed mail again',
      errors: ['wrong_state', 'mail_off'],
      answer: mailSchema,
      handle(call) {
        requireMail(config);
        return call.write(async (scope) => viewMail(await retryMail(scope, call.id)));
      },
    }),
    route({
      ...shared,
      method: 'GET',
      path: '/v1/mail-queue',
      operationId: 'getMailQueue',
      summary: 'See whether mail goes out, and how much waits',
      answer: queueSchema,
      handle: () => readQueueState(db, clock.nowMs()),
    }),
    route({
      ...shared,
      method: 'POST',
      path: '/v1/mail-queue/retry',
      operationId: 'retryAllMails',
      summary: 'Try every failed and waiting mail now',
      errors: ['mail_off'],
      answer: retriedSchema,
      handle(call) {
        requireMail(config);
        return call.write(async (scope) => ({ retriedCount: await retryAllMails(scope) }));
      },
    }),
  ];
}
