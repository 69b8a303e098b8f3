import anyAscii from 'any-ascii';

export const SEPA_NAME_LENGTH = 70;

const OUTSIDE_BASIC_SET = /[^A-Za-z0-9/?:().,'+ -]/g;
const PICTURES = /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]/gu;

/**
 * Text in SEPA's basic character set, which every bank must take: `Zoë & Юлия` is `Zoe + Yuliya`.
 * None of those characters has a meaning between XML tags.
 */
export function toSepaText(text: string, maxLength: number): string {
  const isPlain = text.search(OUTSIDE_BASIC_SET) < 0;
  const basic = isPlain
    ? text
    : anyAscii(text.normalize('NFC').replace(PICTURES, ' '))
        .replaceAll('&', '+')
        .replace(/["`]/g, "'")
        .replace(OUTSIDE_BASIC_SET, ' ');
  return basic.replace(/ {2,}/g, ' ').trim().slice(0, maxLength).trimEnd();
}
