// A made-up language that shows what was never marked for translation: it has no plain letter.
import { IntlMessageFormat } from 'intl-messageformat';

type Elements = ReturnType<IntlMessageFormat['getAst']>;

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçđéƒĝĥíĵķļɱñóþɋŕšţúʋŵẋýžÁƁÇĐÉƑĜĤÍĴĶĻṀÑÓÞɊŔŠŢÚƲŴẊÝŽ';
const LITERAL = 0;

/** By convention, the region XA means this. The rest of the tag sets its numbers and dates. */
export const isPseudo = (language: string): boolean => language.endsWith('-XA');

/** Gives the parsed message, with only its own words changed. */
export function pseudoMessage(message: string): Elements {
  const parsed = JSON.stringify(new IntlMessageFormat(message, 'en').getAst());
  return JSON.parse(parsed, (_, node: { type?: number; value: string } | null) =>
    node?.type === LITERAL
      ? { ...node, value: node.value.replace(/[a-z]/gi, (one) => ACCENTED[PLAIN.indexOf(one)]) }
      : node,
  ) as Elements;
}
