// Usage: npm run bench [-- PART… --tiny]
import { cpus, totalmem } from 'node:os';
import { IS_TINY } from './size.js';

const PARTS: Record<string, () => Promise<void>> = {
  solver: async () => (await import('./solver/speed.js')).measureSpeed(),
  auction: async () => (await import('./solver/speed.js')).measureAuction(),
  exactness: async () => (await import('./solver/exactness.js')).measureExactness(),
  limits: async () => (await import('./solver/speed.js')).measureLimits(),
  sqlite: async () => (await import('./service.js')).benchSqlite(),
  postgres: async () => (await import('./service.js')).benchPostgres(),
  heavy: async () => (await import('./heavy.js')).benchHeavy(),
  history: async () => (await import('./service.js')).benchHistory(),
  pushes: async () => (await import('./pushes.js')).benchPushes(),
  results: async () => (await import('./results.js')).benchResults(),
  exports: async () => (await import('./results.js')).benchExports(),
  'campaign-results': async () => (await import('./campaign-results.js')).benchCampaignResults(),
  flags: async () => (await import('./flags.js')).benchFlags(),
  'dust-month': async () => (await import('./flags.js')).benchDustMonth(),
  corrections: async () => (await import('./corrections.js')).benchCorrections(),
  'open-links': async () => (await import('./publications.js')).benchOpenLinks(),
  oversized: async () => (await import('./publications.js')).benchOversized(),
  console: async () => (await import('./console.js')).benchConsole(),
  fortnight: async () => (await import('./fortnight.js')).benchFortnight(),
  campaigns: async () => (await import('./campaigns.js')).benchCampaigns(),
  availability: async () => (await import('./availability.js')).benchAvailability(),
  reoffering: async () => (await import('./reoffering.js')).benchReoffering(),
  boxes: async () => (await import('./boxes.js')).benchBoxes(),
  year: async () => (await import('./year.js')).benchYear(),
  import: async () => (await import('./people.js')).benchImport(),
  mail: async () => (await import('./people.js')).benchMail(),
};

// Each takes minutes, and its figures move only with the solver or the indexes.
const ONLY_BY_NAME = ['exactness', 'limits', 'history', 'campaigns', 'boxes', 'year'];

const asked = process.argv.slice(2).filter((word) => word !== '--tiny');
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part ${unknown}. Choose among: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${gigabytes} GB\n`);
if (IS_TINY) console.log('At this tiny size, the figures and their labels mean nothing.\n');
const usual = Object.keys(PARTS).filter((name) => IS_TINY || !ONLY_BY_NAME.includes(name));
for (const name of asked.length > 0 ? asked : usual) {
  console.log(`== ${name}\n`);
  const startMs = performance.now();
  await PARTS[name]();
  console.log(`(${name} took ${Math.round((performance.now() - startMs) / 1000)} s)\n`);
}
