import iconv from 'iconv-lite';
import { encodingOf } from '../../core/encoding.js';
import { Flaw } from '../flaw.js';
import { unsupportedFile } from '../problems.js';

const EXPORT = 'Export the readings as CSV, xlsx, JSON, GeoJSON or GPX.';
const SIGNATURES: [start: RegExp, flaw: Flaw][] = [
  [/^PK\p{Cc}\p{Cc}/u, new Flaw('archive', 'an empty or split zip archive. Unzip it.')],
  [
    /^\xd0\xcf.\xe0/s,
    new Flaw(
      'workbook',
      'an old Excel workbook (xls), or one with a password. Save the sheet as CSV or xlsx.',
    ),
  ],
  [
    /^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\(\xb5\/\xfd|.{257}ustar[\0 ])/s,
    new Flaw('archive', 'an archive. Unpack it and send one file, plain, zipped or gzipped.'),
  ],
  [/^(?:%PDF-|\{\\rtf)/, new Flaw('file_kind', `a document. ${EXPORT}`)],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, new Flaw('file_kind', `an image. ${EXPORT}`)],
  [
    /^(?:SQLite format|PAR1\p{Cc}|.{8}\.FIT)/su,
    new Flaw('file_kind', `in a binary format. ${EXPORT}`),
  ],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/, new Flaw('not_utf8', 'in UTF-32. Save it as UTF-8.')],
];

/** Clients put the excluded labels on any text, so those say nothing about it. */
const CHARSET = /charset="?(?!utf|(?:us-)?ascii|latin1\b|iso-8859-1\b)([\w-]{1,40})/i;

function decode(bytes: Buffer, contentType = ''): string {
  const encoding = encodingOf(bytes);
  const label = encoding === 'windows-1252' ? CHARSET.exec(contentType)?.[1] : undefined;
  return iconv.decode(bytes, label && iconv.encodingExists(label) ? label : encoding);
}

/** Drops a Markdown code fence, and the zeros or Ctrl-Z with which loggers and DOS end a file. */
function withoutWrapping(text: string): string {
  let end = text.length;
  while (end > 0 && ['\0', '\x1a'].includes(text[end - 1])) end--;
  const opening = /^```\w*/.exec(text)?.[0].length ?? 0;
  const closing = opening > 0 ? text.lastIndexOf('```') : 0;
  return text.slice(opening, closing > 0 ? closing : end);
}

export function decodeText(bytes: Buffer, contentType?: string): string {
  const head = bytes.toString('latin1', 0, 512);
  const signature = SIGNATURES.find(([start]) => start.test(head));
  if (signature) throw unsupportedFile(signature[1].reason, `The file is ${signature[1].detail}`);
  const text = withoutWrapping(decode(bytes, contentType));
  const controls = text.slice(0, 1000).match(/[^\P{Cc}\s\0]/gu)?.length ?? 0;
  if (controls > 4 + Math.min(text.length, 1000) / 20)
    throw unsupportedFile('file_kind', `The file is not text. ${EXPORT}`);
  return text;
}
