// The large city with an open round at mixed prices. Posting it takes a minute, so parts share it.
import { closeSync, copyFileSync, fsyncSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type City, loadCity, openRound, type OpenRound } from './city.js';
import { type Place, withService } from './processes.js';

export interface OpenCity {
  city: City;
  round: OpenRound;
  place: Place;
}

async function post(): Promise<OpenCity> {
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const place = { databaseUrl: join(folder, 'city.db'), logFile: join(folder, 'city.log') };
  const city = await loadCity(place);
  return {
    city,
    round: await withService(place, ({ port }) => openRound(port, city, 'mixed')),
    place,
  };
}

export function copyDatabase(from: Place, to: Place): void {
  copyFileSync(from.databaseUrl, to.databaseUrl);
  // Or the first commit would wait for the whole copy to reach the disk.
  const file = openSync(to.databaseUrl, 'r+');
  fsyncSync(file);
  closeSync(file);
}

let original: Promise<OpenCity> | undefined;

export async function openCityAt(place: Place): Promise<OpenCity> {
  const posted = await (original ??= post());
  copyDatabase(posted.place, place);
  return { ...posted, place };
}
