import { z } from 'zod';
import { fieldProblem } from './core/errors.js';
import { queryNumber } from './core/fields.js';
import { parseInput } from './core/validation.js';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

const addressSchema = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);
const isProxyAddress = (entry: string): boolean =>
  addressSchema.safeParse(entry).success && !entry.endsWith('/0');

/** Such as `https://app.example.org`. An app in a web view may have a scheme of its own. */
const isOrigin = (entry: string): boolean =>
  /^[a-z][a-z\d+.-]*:\/\/[^/?#@*\s]+\/?$/i.test(entry) && URL.canParse(entry);

/** As a browser writes it: in lower case, with no slash and no default port. */
function toOrigin(entry: string): string {
  const { protocol, host } = new URL(entry);
  return `${protocol}//${host}`;
}

const OPENSTREETMAP_TILE_URL = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';

/** A URL's login ends at its first /, ? or #. An @ after that, outside a parameter, shows that one cut it short. */
const hasWholeLogin = (url: string): boolean =>
  !/^\w+:\/\/[^/?#]*(?![^@]*\?[^@]*=)[/?#].*@/.test(url);
const CUT_LOGIN = {
  error: 'has a /, ? or # in its user or password. Write / as %2F, ? as %3F and # as %23',
  abort: true,
};

const environmentSchema = z.object({
  HOST: z.string().max(255).default('127.0.0.1'),
  PORT: queryNumber(z.int().min(0).max(65_535)).default(3000),
  DATABASE_URL: z.string().max(4096).refine(hasWholeLogin, CUT_LOGIN).default('data/fairsense.db'),
  FAIRSENSE_OPERATOR_KEY: z
    .string()
    .min(24)
    .max(256)
    .regex(/^[!-~]*$/, 'must be ASCII with no spaces, to fit in a header')
    .optional(),
  FAIRSENSE_SIGNUP: z.enum(['closed', 'open']).default('closed'),
  FAIRSENSE_CURRENCY: z
    .string()
    .toUpperCase()
    .refine(
      (code) => Intl.supportedValuesOf('currency').includes(code),
      'must be an ISO 4217 code, such as USD or EUR',
    )
    .optional(),
  FAIRSENSE_PAYEE_RETENTION_DAYS: queryNumber(z.int().min(0).max(36_600)).default(0),
  FAIRSENSE_RATE_LIMIT: queryNumber(z.int().min(0).max(1e9)).default(6000),
  // Long enough for the largest upload on a slow mobile link.
  FAIRSENSE_REQUEST_TIMEOUT_SECONDS: queryNumber(z.int().min(1).max(3600)).default(120),
  FAIRSENSE_TRUSTED_PROXIES: z
    .string()
    .max(4096)
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .refine(
      (entries) => entries.every(isProxyAddress),
      'must be addresses or ranges with commas between, such as 127.0.0.1,10.0.0.0/8',
    )
    .default([]),
  FAIRSENSE_CORS_ORIGINS: z
    .string()
    .max(4096)
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .refine(
      (entries) => entries.every(isOrigin),
      'must be origins with commas between, and no path or *, such as https://app.example.org',
    )
    .transform((entries) => entries.map(toOrigin))
    .default([]),
  FAIRSENSE_WEBHOOK_ALLOW_PRIVATE: z.enum(['true', 'false']).default('false'),
  FAIRSENSE_TILE_URL: z
    .string()
    .max(2048)
    .regex(
      /^off$|^https?:\/\/(\{s\}\.)?[\w.-]+(:\d+)?\/\S*\{z\}\S*$/,
      'must be like https://tiles.example.org/{z}/{x}/{y}.png, or off',
    )
    .optional(),
  FAIRSENSE_TILE_CREDIT: z.string().max(500).optional(),
  FAIRSENSE_PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: 'must be like https://sense.example.org', abort: true })
    .refine(
      (url) => /^\w+:\/\/[^/?#@]+\/?$/.test(url),
      'must have no path: the console is at its root',
    )
    .transform((url) => new URL(url).origin)
    .optional(),
  FAIRSENSE_SMTP_URL: z
    .string()
    .refine(hasWholeLogin, CUT_LOGIN)
    .pipe(
      z.url({
        protocol: /^smtps?$/,
        error: 'must be like smtp://user:password@mail.example.org:587',
      }),
    )
    .optional(),
  FAIRSENSE_MAIL_FROM: z
    .string()
    .max(500)
    .regex(/^[^\r\n]*\S@\S+$/, 'must be like "City air <air@example.org>", or an address alone')
    .optional(),
  FAIRSENSE_POSITION_RETENTION_DAYS: queryNumber(z.int().min(0).max(36_500)).optional(),
  LOG_LEVEL: z.enum(LOG_LEVELS).default('info'),
});

export const SETTING_NAMES = Object.keys(environmentSchema.shape);

export interface Config {
  host: string;
  port: number;
  databaseUrl: string;
  operatorKey: string | undefined;
  signupOpen: boolean;
  /** Undefined takes the database's currency, or USD at the first start. */
  currency: string | undefined;
  /** How long a closed payout of an erased worker still says who was paid. */
  payeeRetentionDays: number;
  requestsPerMinute: number;
  requestTimeoutSeconds: number;
  /** Whose `X-Forwarded-For` is believed. */
  trustedProxies: string[];
  /** Whose pages may call the API. */
  corsOrigins: string[];
  /** Lets webhooks go to private, loopback and link-local addresses. */
  allowPrivateWebhooks: boolean;
  /** Where the console's maps get their tiles, and whom they credit for them. */
  tileUrl: string | undefined;
  tileCredit: string | undefined;
  /** Where maps get them if their viewer asks. Undefined once the operator has chosen. */
  offeredTileUrl: string | undefined;
  /** The origin in links. It is always set where `mail` is. */
  publicUrl: string | undefined;
  /** Undefined where mail is off. */
  mail: { smtpUrl: string; from: string } | undefined;
  /** Undefined keeps positions for good. */
  positionRetentionDays: number | undefined;
  logLevel: (typeof LOG_LEVELS)[number];
}

function mailOf(settings: z.output<typeof environmentSchema>): Config['mail'] {
  const { FAIRSENSE_SMTP_URL: smtpUrl, FAIRSENSE_MAIL_FROM: from } = settings;
  if (!smtpUrl) return undefined;
  if (from && settings.FAIRSENSE_PUBLIC_URL) return { smtpUrl, from };
  const missing = from ? 'FAIRSENSE_PUBLIC_URL' : 'FAIRSENSE_MAIL_FROM';
  throw fieldProblem('invalid_request', `/${missing}`, 'must be set where FAIRSENSE_SMTP_URL is.');
}

export function readConfig(environment: Record<string, string | undefined>): Config {
  // Compose files and shells pass a variable that was never set as an empty one.
  const given = Object.entries(environment).filter(([, value]) => value !== '');
  const settings = parseInput(environmentSchema, Object.fromEntries(given));
  return {
    host: settings.HOST,
    port: settings.PORT,
    databaseUrl: settings.DATABASE_URL,
    operatorKey: settings.FAIRSENSE_OPERATOR_KEY,
    signupOpen: settings.FAIRSENSE_SIGNUP === 'open',
    currency: settings.FAIRSENSE_CURRENCY,
    payeeRetentionDays: settings.FAIRSENSE_PAYEE_RETENTION_DAYS,
    requestsPerMinute: settings.FAIRSENSE_RATE_LIMIT,
    requestTimeoutSeconds: settings.FAIRSENSE_REQUEST_TIMEOUT_SECONDS,
    trustedProxies: settings.FAIRSENSE_TRUSTED_PROXIES,
    corsOrigins: settings.FAIRSENSE_CORS_ORIGINS,
    allowPrivateWebhooks: settings.FAIRSENSE_WEBHOOK_ALLOW_PRIVATE === 'true',
    tileUrl: settings.FAIRSENSE_TILE_URL === 'off' ? undefined : settings.FAIRSENSE_TILE_URL,
    offeredTileUrl: settings.FAIRSENSE_TILE_URL ? undefined : OPENSTREETMAP_TILE_URL,
    tileCredit: settings.FAIRSENSE_TILE_CREDIT,
    publicUrl: settings.FAIRSENSE_PUBLIC_URL,
    mail: mailOf(settings),
    positionRetentionDays: settings.FAIRSENSE_POSITION_RETENTION_DAYS,
    logLevel: settings.LOG_LEVEL,
  };
}
