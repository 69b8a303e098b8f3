// Each table has one owner, and only the owner's stores write it. This lists every breach.
// Usage: node scripts/check-owners.js [folder that holds src/]
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';

const TABLES_BY_OWNER = {
  jobs: ['jobs', 'clockLooks'],
  http: ['receipts'],
  'platform/events': ['events', 'eventCursors'],
  'platform/money/ledger': ['accounts', 'transfers', 'ledgerBlocks'],
  'platform/money/statements': ['runningTotals'],
  'platform/people/links': ['links', 'linkRequests'],
  'platform/people/mail': ['mails'],
  'platform/people/participants': [
    'participants',
    'keys',
    'grants',
    'ownFields',
    'formerIdentities',
  ],
  'platform/money/payees': ['payees'],
  'platform/money/payouts': ['payouts'],
  'platform/money/adjustments': ['adjustments'],
  'platform/money/batches': ['batches'],
  'platform/market/rounds': ['rounds', 'documents'],
  'platform/market/tasks': ['tasks'],
  'platform/market/offers': ['offers'],
  'platform/market/plans': ['plans'],
  'platform/sensing/readings': ['readings'],
  'platform/sensing/stations': ['stations', 'stationReadings'],
  'platform/sensing/instruments': ['instruments', 'instrumentTotals'],
  'platform/sensing/devices': ['devices'],
  'platform/findings/quality': ['flags', 'planChecks', 'fingerprints', 'exclusions'],
  'platform/findings/summaries': ['summaries', 'rollups'],
  'platform/sensing/disputes': ['disputes'],
  'platform/controller/schedules': ['schedules'],
  'platform/controller/members': ['members', 'consents', 'messages', 'messageRecipients'],
  'platform/reporting/morning': ['morningMails'],
  'platform/controller/campaigns': ['campaigns', 'places', 'campaignDays', 'placeDays'],
  'platform/reporting/privacy': ['positionExpiries'],
  'platform/findings/publications': ['publications', 'editions', 'editionFiles', 'editionConsents'],
  'platform/reporting/webhooks': ['webhooks', 'deliveries'],
};
// The largest table by far, so every query on it stays where its indexes are understood.
const READ_BY_OWNER_ALONE = ['readings'];
// db/ migrates and copies every table. The other two cannot reach a database.
const UNCHECKED = /^(db|client|console)\//;

// Each captures the table's name. A write whose table is a variable captures none, and is a breach.
const WRITES = [
  /(?:\btx\s*\.(?:insert|insertLast|update)|\.(?:insertInto|updateTable|deleteFrom|replaceInto|mergeInto))\(\s*(?:'(\w+))?/g,
  /\.(?:insert|insertLast|update)\(\s*'(\w+)',\s*[^'\s]/g,
  /\b(?:insert\s+into|delete\s+from|update(?=\s+"?\w+"?\s+set\b))\s+"?(\w+)/gi,
];
const READS = [/(?:selectFrom|Join)\(\s*'(\w+)/g, /sql(?:<.*>)?`[^`]*\b(?:from|join)\s+"?(\w+)/gi];

const ownerOf = (table) =>
  Object.keys(TABLES_BY_OWNER).find((owner) => TABLES_BY_OWNER[owner].includes(table));

function breachesIn(path, source) {
  const code = source.replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  const matchesOf = (patterns) => patterns.flatMap((pattern) => [...code.matchAll(pattern)]);
  const tables = [
    ...matchesOf(WRITES).map(([, table]) => table),
    ...matchesOf(READS)
      .map(([, table]) => table)
      .filter((table) => READ_BY_OWNER_ALONE.includes(table)),
  ];
  return [...new Set(tables)].flatMap((table) => {
    const owner = ownerOf(table);
    if (!owner) return `src/${path} writes ${table ?? 'a table by a variable'}, which has no owner`;
    const isOwnStore = posix.dirname(path) === owner && path.endsWith('store.ts');
    return isOwnStore ? [] : `src/${path} uses ${table}, which belongs to the stores of ${owner}`;
  });
}

const root = join(process.argv[2] ?? '.', 'src');
const breaches = readdirSync(root, { recursive: true })
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => path.endsWith('.ts') && !UNCHECKED.test(path))
  .flatMap((path) => breachesIn(path, readFileSync(join(root, path), 'utf8')));
for (const breach of breaches) console.error(breach);
process.exitCode = breaches.length > 0 ? 1 : 0;
