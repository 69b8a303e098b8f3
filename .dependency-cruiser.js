// The import rules. docs/architecture.md gives their reasons.
import { readdirSync } from 'node:fs';

const FLOORS = {
  people: ['links', 'mail', 'participants', 'staff', 'sign-in', 'imports'],
  money: ['deposits', 'payees', 'payouts', 'adjustments', 'statements', 'batches'],
  market: ['rounds', 'tasks', 'offers', 'plans', 'history', 'allocation', 'quotes', 'reoffering'],
  sensing: ['readings', 'devices', 'stations', 'instruments', 'disputes'],
  findings: [
    'quality',
    'summaries',
    'campaign-results',
    'results',
    'trends',
    'calibration',
    'publications',
  ],
  controller: ['settlement', 'lifecycle', 'schedules', 'members', 'campaigns', 'membership'],
  reporting: ['overview', 'webhooks', 'notices', 'morning', 'privacy', 'audit', 'upkeep'],
};
const LAYERS = [
  'core/',
  'languages/',
  'game/',
  'statistics/',
  'formats/',
  'config.ts',
  'db/',
  'jobs/',
  'http/',
  'platform/feature.ts',
  'platform/events/',
  // The ledger knows accounts by id alone, and each new person opens one.
  'platform/money/ledger/',
  ...Object.entries(FLOORS).flatMap(([floor, features]) =>
    features.map((feature) => `platform/${floor}/${feature}/`),
  ),
  'app.ts',
  'client/',
  'console/',
  'experiments/',
  'commands/',
  'cli.ts',
];

const placeOf = (path) => LAYERS.find((layer) => path.startsWith(layer));
const unplaced = readdirSync('src', { recursive: true }).filter(
  (path) => /\.tsx?$/.test(path) && !placeOf(path),
);
if (unplaced.length > 0) throw new Error(`Give these a place in the order: ${unplaced.join(', ')}`);

const within = (...layers) => `^src/(${layers.join('|')})`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) =>
      rule(
        'only-earlier-layers',
        { path: within(layer) },
        { path: within(...LAYERS.slice(index + 1)) },
      ),
    ),
    rule('no-cycles', {}, { circular: true }),
    rule('nothing-unresolved', {}, { couldNotResolve: true }),
    rule('formats-need-no-game', { path: within('formats/') }, { path: within('game/') }),
    rule(
      'libraries-do-no-io',
      { path: within('game/', 'statistics/', 'formats/') },
      { dependencyTypes: ['core'], pathNot: '^(node:)?(assert|buffer|events|stream|util|zlib)' },
    ),
    rule(
      'public-api-alone',
      { path: within('client/', 'console/') },
      { path: '^src/', pathNot: within('client/', 'console/', 'languages/(?!catalogues|words)') },
    ),
    rule(
      'stores-use-no-service',
      { path: 'store\\.ts$' },
      { path: '^src/platform/.*(service|routes)\\.ts$' },
    ),
    rule(
      'only-the-app-uses-routes',
      { path: '^src/platform/', pathNot: 'routes\\.ts$' },
      { path: 'routes\\.ts$' },
    ),
    rule(
      'only-the-ledger-writes-money',
      { pathNot: within('platform/money/ledger/') },
      { path: within('platform/money/ledger/write-store.ts') },
    ),
    rule(
      'only-db-knows-the-drivers',
      { pathNot: within('db/') },
      { path: 'node_modules/(@types/)?(better-sqlite3|pg)/' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
    },
  },
};
