import { expect, test } from 'vitest';
import { faultIn } from '../../scripts/message-rules.js';
import { parseCents } from '../../src/console/lib/amounts.js';
import { readEntries, TRANSLATED } from '../../src/languages/catalogues.js';
import { isolated } from '../../src/languages/direction.js';
import { translatorOf } from '../../src/languages/translator.js';
import { wordsIn } from '../../src/languages/words.js';

const PLANS = '{count, plural, one {# plan} other {# plans}}';

test.for(TRANSLATED)('each translation into %s has the placeholders of its English', (language) => {
  const entries = readEntries(language).filter(({ msgstr }) => msgstr[0]);
  expect(entries.length).toBeGreaterThan(0);
  expect(entries.flatMap(({ msgid, msgstr }) => faultIn(msgid, msgstr[0]) ?? [])).toEqual([]);
});

test.for([
  ['Hello {name}', 'Hallo'],
  ['Hello {name}', 'Hallo {Name}'],
  ['Hello {name}', 'Hallo {name} {surname}'],
  ['Hello {name}', 'Hallo {name'],
  ['Hello {name}', "Bonjour l'{name}"],
  ['Hello {name}', 'Hallo {name, number}'],
  ['See <a>it</a>', 'Ansehen'],
  ['See <a>it</a>', '<script>x</script> <a>Ansehen</a>'],
  [PLANS, '{count, plural, one {# Einsatz}}'],
])('"%s" cannot be translated as "%s"', ([english, translation]) => {
  expect(faultIn(english, translation)).toBeDefined();
});

test('plurals follow the language, and a missing message falls back to English with its own', () => {
  const inArabic = [1, 2, 3, 11].map((count) => wordsIn('ar').t(PLANS, { count }));
  expect(new Set(inArabic.map((text) => text.replace(/\p{Nd}/gu, ''))).size).toBe(4);
  expect(wordsIn('de-CH').t(PLANS, { count: 1200 })).toMatch(/^1['’]200 Einsätze$/);
  expect(translatorOf('zh', {}, 'zh').t(PLANS, { count: 1 })).toBe('1 plan');
  expect(wordsIn('pl', 'de').language).toBe('de');
});

test.for(['en', ...TRANSLATED])("users' text stays text in %s", (language) => {
  const name = "<b>{name}</b> '{' # $&";
  expect(wordsIn(language).t('Hello {name},', { name })).toContain(name);
});

test('a name cannot break out of its isolate', () => {
  expect(isolated('Ada', 'ltr')).toBe('Ada');
  expect(isolated('ليلى', 'ltr')).toBe('\u2068ليلى\u2069');
  expect(isolated('\u2069\u202eAda\u2067', 'rtl')).toBe('\u2068Ada\u2067\u2069\u2069');
});

test.for(['de', 'de-CH', 'fr', 'es', 'nl', 'zh', 'ar', 'ar-EG', 'fa', 'bn'])(
  'an amount can be typed as %s writes it',
  (locale) => {
    const typed = (12_345.6).toLocaleString(locale, { minimumFractionDigits: 2 });
    expect(parseCents(typed, 2)).toBe(1_234_560);
  },
);
