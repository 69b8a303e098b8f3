import { z } from 'zod';
import { emailField, instantAnswer, textField } from '../../../core/fields.js';
import { documented, exampleInstant, withExample } from '../../../http/documented.js';
import { EXAMPLE_KEY } from '../participants/schemas.js';

const EXAMPLE_TOKEN = 'fsl_(48 characters)';
const SHOWN_ONCE = 'Shown this once. A repeat of the request has null here.';

export const linkRequestSchema = documented('LinkRequest', z.strictObject({ email: emailField }), {
  email: 'ada@example.org',
});

export const linkRequestedSchema = documented(
  'LinkRequested',
  z.object({ lastsSeconds: z.int().describe('How long a link works, from when it is sent.') }),
  { lastsSeconds: 900 },
);

export const signInLinkSchema = documented(
  'SignInLink',
  z.object({
    url: z
      .string()
      .nullable()
      .describe(`Only a path, unless FAIRSENSE_PUBLIC_URL is set. ${SHOWN_ONCE}`),
    token: z.string().nullable().describe(SHOWN_ONCE),
    expiresAt: instantAnswer,
  }),
  {
    url: `https://sense.example.org/sign-in#token=${EXAMPLE_TOKEN}`,
    token: EXAMPLE_TOKEN,
    expiresAt: exampleInstant,
  },
);

export const newSignInSchema = documented(
  'NewSignIn',
  z.strictObject({ token: textField(256).describe('What follows `#token=` in the link.') }),
  { token: EXAMPLE_TOKEN },
);

export const signInSchema = documented(
  'SignIn',
  z.object({ apiKey: z.string(), expiresAt: instantAnswer }),
  { apiKey: EXAMPLE_KEY, expiresAt: exampleInstant },
);

export const signOutSchema = documented('SignOut', z.object({ revoked: z.boolean() }), {
  revoked: true,
});

export const unsubscribeQuerySchema = z.strictObject({ token: textField(256) });

export const oneClickSchema = withExample(z.object({}).describe('The body is not read.'), {});

export const unsubscribedSchema = documented('Unsubscribed', z.object({ notices: z.boolean() }), {
  notices: false,
});
