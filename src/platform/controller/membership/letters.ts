// What a campaign writes to its people. Pure.
import type { Currency } from '../../../core/money.js';
import { textIn } from '../../../languages/texts.js';
import type { Words } from '../../../languages/words.js';
import type { NewMail } from '../../people/mail/queue.js';
import { GIVEN_LINK_DAYS, GIVEN_LINK_MS } from '../../people/sign-in/letters.js';
import type { Campaign } from '../campaigns/store.js';
import { textsOf } from '../campaigns/translations.js';
import type { Message } from '../members/message-store.js';

const link = { purpose: 'sign_in', lifeMs: GIVEN_LINK_MS } as const;

const paragraphsOf = (text: string | null): string[] =>
  (text ?? '').split('\n').filter((line) => line.trim() !== '');

function linkTerms({ t }: Words): string {
  return t(
    'The link works once, for {days, number} days. After that, the same page mails you a new one.',
    { days: GIVEN_LINK_DAYS },
  );
}

export function invitationLetter(words: Words, campaign: Campaign, currency: Currency): NewMail {
  const { t, money, dates } = words;
  const { name, description } = textsOf(campaign, words.wanted);
  const { id, sensor, startsOn, endsOn, wageCentsPerHour } = campaign;
  const amount = money(campaign.maxRateCentsPerHour, currency);
  return {
    kind: 'invitation',
    category: 'link',
    isBulk: true,
    subject: t('You are invited to “{name}”', { name }),
    lines: [
      t('“{name}” measures {sensor}: {dates}.', { name, sensor, dates: dates(startsOn, endsOn) }),
      wageCentsPerHour === null
        ? t('You say what an hour of yours costs, up to {amount}.', { amount })
        : t('It pays {amount} an hour.', { amount }),
      ...paragraphsOf(description),
      linkTerms(words),
    ],
    button: { label: t('Read more, and join'), path: `/campaigns/${id}/join`, link },
  };
}

export function newTermsLetter(words: Words, campaign: Campaign): NewMail {
  const [{ t }, { id }, { name }] = [words, campaign, textsOf(campaign, words.wanted)];
  return {
    kind: 'new_terms',
    category: 'link',
    isBulk: true,
    subject: t('The terms of “{name}” have changed', { name }),
    lines: [t('You get no new plan until you accept them.'), linkTerms(words)],
    button: { label: t('Read the terms'), path: `/campaigns/${id}/join`, link },
  };
}

export function stillInLetter(words: Words, campaign: Campaign): NewMail {
  const [{ t }, { id }, { name }] = [words, campaign, textsOf(campaign, words.wanted)];
  return {
    kind: 'still_in',
    category: 'link',
    isBulk: true,
    subject: t('Are you still in “{name}”?', { name }),
    lines: [
      t('Your last two plans got no readings, so you get no more until you answer.'),
      linkTerms(words),
    ],
    button: { label: t('I am still in'), path: `/campaigns/${id}/return`, link },
  };
}

export function messageLetter({ t, wanted }: Words, campaign: Campaign, message: Message): NewMail {
  const { id, language } = campaign;
  const { name } = textsOf(campaign, wanted);
  const translations = JSON.parse(message.translations) as Record<string, string>;
  const { text } = textIn(wanted, { text: message.text, language }, translations);
  return {
    kind: 'message',
    category: 'notice',
    subject: t('A message from “{name}”', { name }),
    lines: paragraphsOf(text),
    button: { label: t('See the campaign'), path: `/campaigns/${id}` },
  };
}
