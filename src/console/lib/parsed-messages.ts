// Stands in for ICU's parser in the built pages, whose messages scripts/message-plugins.ts has parsed.
import { type MessageFormatElement, TYPE } from '@formatjs/icu-messageformat-parser/no-parser.js';

export * from '@formatjs/icu-messageformat-parser/no-parser.js';

export const parse = (message: string): MessageFormatElement[] =>
  message.startsWith('[{')
    ? (JSON.parse(message) as MessageFormatElement[])
    : [{ type: TYPE.literal, value: message }];
