import { brotliDecompressSync, gunzipSync, inflateSync } from 'node:zlib';
import { limits } from '../../core/limits.js';
import { quoted, tooManyBytes, unreadableFile, unsupportedFile } from '../problems.js';
import type { FileOptions } from '../types.js';
import { boundaryOf, fileOfForm, type UploadedFile } from './multipart.js';
import { ZIP_START } from './zip.js';

type Inflate = (bytes: Buffer, options: { maxOutputLength: number }) => Buffer;

/** A .gz file may be compressed once more on its way. */
const GZIP_LAYERS = 2;
const GZIP_START = Buffer.from([0x1f, 0x8b]);

/** Whether a body may be compressed, or hold a compressed file, so that its size says nothing of its cost. */
export function mayExpand(body: Buffer, { contentEncoding }: FileOptions): boolean {
  return Boolean(contentEncoding) || body.includes(GZIP_START) || body.includes(ZIP_START);
}

function inflated(inflate: Inflate, bytes: Buffer): Buffer {
  try {
    return inflate(bytes, { maxOutputLength: limits.uploadBytes });
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooManyBytes();
    throw unreadableFile(
      'file_damaged',
      'The compressed file is damaged or cut short. Send it again; with curl, use --data-binary, not -d.',
    );
  }
}

function gunzipped(bytes: Buffer): Buffer {
  for (let layer = 0; bytes[0] === 0x1f && bytes[1] === 0x8b; layer++) {
    if (layer === GZIP_LAYERS)
      throw unreadableFile('archive', 'The file is gzipped over and over. Gzip it once.');
    bytes = inflated(gunzipSync, bytes);
  }
  return bytes;
}

/** Gzip is known by its first bytes, whatever the header says. */
function decoded(bytes: Buffer, contentEncoding = ''): Buffer {
  const encoding = contentEncoding.trim().toLowerCase();
  if (encoding === 'br') return inflated(brotliDecompressSync, bytes);
  if (encoding === 'deflate') return inflated(inflateSync, bytes);
  if (['', 'identity', 'gzip', 'x-gzip', 'utf-8'].includes(encoding)) return bytes;
  throw unsupportedFile(
    'archive',
    `The content encoding ${quoted(encoding)} is not taken. Use gzip, or none.`,
  );
}

/** Undoes compression and multipart forms. */
export async function unpack(body: Uint8Array, options: FileOptions): Promise<UploadedFile> {
  if (body.byteLength > limits.uploadBytes) throw tooManyBytes();
  const sent = Buffer.isBuffer(body)
    ? body
    : Buffer.from(body.buffer, body.byteOffset, body.length);
  const bytes = gunzipped(decoded(sent, options.contentEncoding));
  const boundary = boundaryOf(bytes, options.contentType);
  if (boundary === undefined) return { bytes, contentType: options.contentType };
  const file = await fileOfForm(bytes, boundary);
  return { bytes: gunzipped(file.bytes) };
}
