// How near corrected results come to the truth, in made-up towns whose phones are biased.
import { lacksShared, sharedPath } from '../test/shared.js';
import {
  addStation,
  judgeTown,
  playTown,
  scoreOf,
  type StreetResult,
  type Town,
} from './corrections/town.js';
import { clientAt } from './results/campaign.js';
import { inScratch, OPERATOR_KEY, withService } from './service/processes.js';
import { sized } from './size.js';
import { startTable } from './solver/rows.js';

const TOWN_COUNT = sized(10, 1);
const SIZE = sized({}, { days: 1, phoneCount: 72 });
const [LEAST_HELD_SHARE, MOST_WIDTH_DB] = [0.85, 2];

const CASES = [
  { name: 'a station', options: {}, hasStation: true, mostRmseDb: 0.5 },
  { name: 'no station, no common bias', options: { commonBiasDb: 0 }, mostRmseDb: 0.8 },
  {
    name: 'a station, 300 phones',
    options: { phoneCount: 300 },
    hasStation: true,
    mostRmseDb: 0.8,
  },
];

const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

export async function benchCorrections(): Promise<void> {
  if (lacksShared('the noisy towns')) return;
  const { noisyTown } = await import(sharedPath('tools', 'noisy-town.mjs'));
  const blank = ' '.repeat(6);
  const printRow = startTable(
    ['Lden by street', 'raw RMSE', 'RMSE', blank, 'held', blank, 'width', blank],
    28,
  );
  await inScratch(async (placeOf) => {
    await withService(placeOf('towns'), async ({ port }) => {
      const clientFor = (apiKey: string) => clientAt(port, apiKey);
      for (const { name, options, hasStation, mostRmseDb } of CASES) {
        const streets: StreetResult[] = [];
        for (let seed = 1; seed <= TOWN_COUNT; seed++) {
          const town: Town = noisyTown(seed, { ...options, ...SIZE });
          const office = await playTown(clientFor(OPERATOR_KEY), clientFor, town);
          if (hasStation) await addStation(office, town);
          streets.push(...(await judgeTown(office, town)));
        }
        const { rawRmseDb, rmseDb, heldShare, widthDb } = scoreOf(streets);
        printRow([
          ...[name, rawRmseDb.toFixed(2)],
          ...[rmseDb.toFixed(2), verdict(rmseDb <= mostRmseDb)],
          ...[heldShare.toFixed(2), verdict(heldShare >= LEAST_HELD_SHARE)],
          ...[widthDb.toFixed(2), verdict(widthDb <= MOST_WIDTH_DB)],
        ]);
      }
    });
    console.log();
  });
}
