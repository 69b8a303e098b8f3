import { Busboy } from '@fastify/busboy';
import { fileLimits, unreadableFile } from '../problems.js';

export interface UploadedFile {
  bytes: Buffer;
  contentType?: string;
}

interface Part {
  field: string;
  hasFileName: boolean;
  chunks: Buffer[];
}

const HYPHEN = 0x2d;
const OPENING = /^--([\w'()+,./:=?-]{1,70})\r\ncontent-/i;
const FORM_TYPE = /^multipart\/form-data.*?boundary="?([ !#-:<-[\]-~]{0,199}[!#-:<-[\]-~])/i;
const PARAMETERS =
  /^(?:valueColumn|timeColumn|timezone|dateOrder|decimalMark|startsAt|lat|lon|where|entry|dryRun|replace)$/i;

/** The boundary between a form's parts, or undefined if the body is no form. */
export function boundaryOf(bytes: Buffer, contentType = ''): string | undefined {
  // Browser code often sets the header by hand, and so loses the boundary.
  const opening = bytes[0] === HYPHEN ? OPENING.exec(bytes.toString('latin1', 0, 90)) : null;
  return (opening ?? FORM_TYPE.exec(contentType))?.[1];
}

/**
 * Counted here because Busboy builds a stream for every part, even past its own limit on parts.
 */
function hasTooManyParts(bytes: Buffer, boundary: string): boolean {
  let at = -1;
  for (let count = 0; count <= fileLimits.formParts; count++) {
    at = bytes.indexOf(`\r\n--${boundary}`, at + 1);
    if (at < 0) return false;
  }
  return true;
}

function partsOf(bytes: Buffer, boundary: string): Promise<Part[]> {
  return new Promise((resolve, reject) => {
    if (hasTooManyParts(bytes, boundary)) throw new Error('Too many parts');
    const parts: Part[] = [];
    const form = new Busboy({
      headers: { 'content-type': `multipart/form-data; boundary="${boundary}"` },
      isPartAFile: () => true,
    });
    form.on('file', (field, stream, fileName) => {
      const part: Part = { field, hasFileName: Boolean(fileName), chunks: [] };
      parts.push(part);
      stream.on('data', (chunk: Buffer) => part.chunks.push(chunk)).on('error', reject);
    });
    form.on('error', reject).on('finish', () => resolve(parts));
    form.end(bytes);
  });
}

export async function fileOfForm(bytes: Buffer, boundary: string): Promise<UploadedFile> {
  const parts = await partsOf(bytes, boundary).catch(() => {
    throw unreadableFile(
      'file_damaged',
      `The multipart form is damaged, cut short or has over ${fileLimits.formParts} parts. Send one file, as curl -F file=@readings.csv does.`,
    );
  });
  const misplaced = parts.find((part) => !part.hasFileName && PARAMETERS.test(part.field));
  if (misplaced) {
    throw unreadableFile(
      'one_file',
      `Send ${misplaced.field} in the query string, not as a field of the form.`,
    );
  }
  const named = parts.filter((part) => part.hasFileName);
  const files = named.length > 0 ? named : parts;
  if (files.length !== 1) {
    throw unreadableFile(
      'one_file',
      `The form holds ${files.length} files. Send one file in each request.`,
    );
  }
  return { bytes: Buffer.concat(files[0].chunks) };
}
