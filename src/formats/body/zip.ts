import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import { Problem } from '../../core/errors.js';
import { limits } from '../../core/limits.js';
import { checkEntryCount, tooManyBytes, unreadableFile } from '../problems.js';

export const ZIP_START = Buffer.from('PK\x03\x04');

/** Folders, and the hidden files that macOS adds. */
const NO_CONTENT = /\/$|^__MACOSX\/|(?:^|\/)\.DS_Store$/;

async function filesOf(bytes: Buffer): Promise<Map<string, Buffer>> {
  const zip = await yauzl.fromBufferPromise(bytes);
  checkEntryCount(zip.entryCount);
  const entries: Entry[] = [];
  let [packedBytes, unpackedBytes] = [0, 0];
  for await (const entry of zip.eachEntry()) {
    if (entry.isEncrypted())
      throw unreadableFile('archive', 'The archive has a password. Unzip it first.');
    // Nothing is unpacked until the stated sizes pass, and yauzl stops a file that outgrows its own.
    if ((unpackedBytes += entry.uncompressedSize) > limits.uploadBytes) throw tooManyBytes();
    if ((packedBytes += entry.compressedSize) > bytes.length) throw new Error('Entries overlap');
    if (!NO_CONTENT.test(entry.fileName)) entries.push(entry);
  }
  const files = new Map<string, Buffer>();
  for (const entry of entries) {
    const content = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(content) !== entry.crc32) throw new Error('Wrong checksum');
    files.set(entry.fileName, content);
  }
  return files;
}

/** The files of a zip archive, by their paths in it. */
export function unzip(bytes: Buffer): Promise<Map<string, Buffer>> {
  return filesOf(bytes).catch((error: unknown) => {
    if (error instanceof Problem) throw error;
    throw unreadableFile(
      'file_damaged',
      'The archive or workbook is damaged or cut short. Send it again; with curl, use --data-binary, not -d.',
    );
  });
}
