// This build beside another, on SQLite. They take turns, so that the machine's slow spells fall on both.
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { medianOf } from '../../src/platform/sensing/readings/quantiles.js';
import { openRound, plansOf, signUpCity, timeStep } from '../service/city.js';
import { inScratch, withService } from '../service/processes.js';
import { type Loads, measureLoads } from '../service/work.js';

const TURNS = 7;
const [LOAD_TURNS, LOAD_TURN_MS] = [21, 1000];
const [SCRIPT, OWN_FOLDER] = ['solve-city.ts', '../..'].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);

/** Each list has this build's median, and then the other's. */
interface Compared {
  library: number[];
  solve: number[];
  loads: Loads[];
}

async function mediansOf<Build>(
  builds: Build[],
  secondsOf: (build: Build) => number | Promise<number>,
): Promise<number[]> {
  const times = builds.map((): number[] => []);
  for (let turn = 0; turn < TURNS; turn++)
    for (const [index, build] of builds.entries()) times[index].push(await secondsOf(build));
  return times.map(medianOf);
}

async function timeLibraries(folders: string[], marketFile: string): Promise<number[]> {
  const digests = new Set<string>();
  const medians = await mediansOf(folders, (folder) => {
    const printed = execFileSync(process.execPath, ['--import', 'tsx', SCRIPT, folder, marketFile]);
    const { seconds, digest } = JSON.parse(String(printed)) as { seconds: number; digest: string };
    digests.add(digest);
    return seconds;
  });
  if (digests.size > 1) throw new Error('The two builds give different outcomes.');
  return medians;
}

/** The other build must be the older: it writes the open round of which both solve copies. */
export function compareBuilds(
  baseFolder: string,
  tasks: number,
  workers: number,
): Promise<Compared> {
  return inScratch(async (placeOf) => {
    const folders = [OWN_FOLDER, baseFolder];
    const [own, base] = folders.map((folder, index) => ({
      ...placeOf(`build-${index}`),
      cli: join(folder, 'dist/cli.js'),
    }));
    const open = { ...placeOf('open'), cli: base.cli };
    const city = await withService(open, ({ port }) => signUpCity(port, tasks, workers));
    const round = await withService(open, ({ port }) => openRound(port, city, 'generous'));
    const marketFile = `${open.databaseUrl}.json`;
    writeFileSync(marketFile, JSON.stringify(city.market));
    const library = await timeLibraries(folders, marketFile);
    const solve = await mediansOf([own, base], async (place) => {
      copyFileSync(open.databaseUrl, place.databaseUrl);
      return (await withService(place, ({ port }) => timeStep(port, city, round, 'solve'))).seconds;
    });
    const serverAt = async (port: number) => ({ port, targets: await plansOf(port, city, round) });
    const loads = await withService(own, (first) =>
      withService(base, async (second) =>
        measureLoads(
          [await serverAt(first.port), await serverAt(second.port)],
          LOAD_TURNS,
          LOAD_TURN_MS,
        ),
      ),
    );
    return { library, solve, loads };
  });
}
