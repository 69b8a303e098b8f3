// A round's market and outcome are kept as gzipped JSON.
import { promisify } from 'node:util';
import { constants, gunzipSync, gzip } from 'node:zlib';
import { Problem } from '../../../core/errors.js';
import type { Reader } from '../../../db/database.js';
import type { Market, Outcome } from '../../../game/index.js';
import { requireRound } from './service.js';
import { findDocument } from './store.js';

export interface Documents {
  market: Market;
  outcome: Outcome;
}

/** It compresses on another core, in one piece, so the caller may go on computing meanwhile. */
export function packDocument(document: object): Promise<Uint8Array> {
  const json = JSON.stringify(document);
  const chunkSize = Math.max(constants.Z_DEFAULT_CHUNK, json.length >> 1);
  // Higher levels take several times as long, to save a tenth of the size.
  return promisify(gzip)(json, { level: 1, chunkSize });
}

export async function requirePacked(
  reader: Reader,
  roundId: string,
  kind: keyof Documents,
): Promise<Uint8Array> {
  const packed = await findDocument(reader, roundId, kind);
  if (packed) return packed;
  const { status } = await requireRound(reader, roundId);
  throw new Problem('wrong_state', `The round is ${status}. It has no ${kind} until it is solved.`);
}

/** Slow for a large round: call it on a thread. */
export async function readDocument<Kind extends keyof Documents>(
  reader: Reader,
  roundId: string,
  kind: Kind,
): Promise<Documents[Kind]> {
  return JSON.parse(
    gunzipSync(await requirePacked(reader, roundId, kind)).toString(),
  ) as Documents[Kind];
}
