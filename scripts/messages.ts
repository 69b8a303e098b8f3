// Brings the catalogues in locales/ up to date with the source. With --check, it writes nothing.
import { readFileSync, writeFileSync } from 'node:fs';
import { type GetTextTranslations, po } from 'gettext-parser';
import { CATALOGUE_FOLDER, readEntries, TRANSLATED } from '../src/languages/catalogues.js';
import { extractMessages, faultIn } from './message-rules.js';

const { messages, faults } = extractMessages();

function rewrite(name: string, old: Pick<GetTextTranslations, 'headers' | 'translations'>): void {
  const known = old.translations[''] ?? {};
  const entries = [...messages].map(([msgid, files]) => {
    const { msgstr = [''], comments } = known[msgid] ?? {};
    const flag = comments?.flag?.includes('fuzzy')
      ? 'fuzzy, icu-message-format'
      : 'icu-message-format';
    const reference = [...files].join('\n');
    return [msgid, { msgid, msgstr, comments: { ...comments, reference, flag } }];
  });
  const translations = { '': { '': known[''], ...Object.fromEntries(entries) } };
  const text = po.compile(
    { charset: 'utf-8', headers: old.headers, translations },
    { foldLength: 0 },
  );
  writeFileSync(new URL(name, CATALOGUE_FOLDER), `${text.toString()}\n`);
}

if (!process.argv.includes('--check')) {
  for (const name of ['messages.pot', ...TRANSLATED.map((language) => `${language}.po`)])
    rewrite(name, po.parse(readFileSync(new URL(name, CATALOGUE_FOLDER))));
}

for (const language of TRANSLATED) {
  const entries = readEntries(language).filter(({ msgstr }) => msgstr[0]);
  for (const { msgid, msgstr } of entries) {
    const fault = faultIn(msgid, msgstr[0]);
    if (fault) faults.push(`locales/${language}.po: "${msgid}" ${fault}`);
  }
  const count = entries.filter(({ msgid }) => messages.has(msgid)).length;
  console.log(`${language}: ${count} of ${messages.size} messages are translated.`);
}
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
