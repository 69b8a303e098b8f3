// Pays a whole city with one SEPA batch, beside the settlement that filled its balances.
import { composeIBAN } from 'ibantools';
import { withDatabase } from '../../src/db/open.js';
import { startTable } from '../solver/rows.js';
import type { City } from './city.js';
import type { Request } from './connection.js';
import { measureStep, sendOne, type Step } from './load.js';
import { OPERATOR_KEY, type Place, withService } from './processes.js';
import type { RoundFigures } from './report.js';

const NAMES = ['Ada Example', 'Zoë Müller', 'Юлия Щербакова', 'Smith & Sons'];
const DEBTOR = { name: 'City noise office', iban: 'NL91ABNA0417164300' };

interface Batch {
  id: string;
  payoutCount: number;
}

type Measured = Step & { peakMegabytes: number };

function post(path: string, body: object): Request {
  const request = { path: `/v1/payout-batches${path}`, body: JSON.stringify(body) };
  return { method: 'POST', apiKey: OPERATOR_KEY, ...request };
}

/** Straight into the database, since entering them is not what is measured. */
export function enterPayees({ databaseUrl }: Place, { workers }: City): Promise<void> {
  const payees = workers.map(({ id }, index) => ({
    id,
    method: 'sepa' as const,
    holder: NAMES[index % NAMES.length],
    account: composeIBAN({ countryCode: 'DE', bban: `99999999${String(index).padStart(10, '0')}` }),
    enteredAtMs: Date.now(),
  }));
  return withDatabase(databaseUrl, (db) => db.write((tx) => tx.insert('payees', payees)));
}

/** In a new process, so that the peak of memory is this step's own. A worker reads meanwhile. */
function measure(
  place: Place,
  city: City,
  work: (port: number) => Promise<void>,
): Promise<Measured> {
  return withService(place, async (service) => {
    const read = { method: 'GET', path: '/v1/me', apiKey: city.workers[0].apiKey } as const;
    const step = await measureStep(service.port, read, () => work(service.port));
    return { ...step, peakMegabytes: service.peakMegabytes() };
  });
}

async function countFileBytes(port: number, { id }: Batch): Promise<number> {
  const headers = { authorization: `Bearer ${OPERATOR_KEY}` };
  const file = await fetch(`http://127.0.0.1:${port}/v1/payout-batches/${id}/file`, { headers });
  if (!file.ok) throw new Error(await file.text());
  let byteCount = 0;
  for await (const chunk of file.body!) byteCount += (chunk as Uint8Array).length;
  return byteCount;
}

export async function benchBatch(
  place: Place,
  city: City,
  { planCount, settle }: Pick<RoundFigures, 'planCount' | 'settle'>,
): Promise<void> {
  let [batch, fileBytes] = [{ id: '', payoutCount: 0 }, 0];
  const making = await measure(place, city, async (port) => {
    batch = await sendOne<Batch>(port, post('', { method: 'sepa', debtor: DEBTOR }));
  });
  const download = await measure(place, city, async (port) => {
    fileBytes = await countFileBytes(port, batch);
  });
  const marking = await measure(place, city, (port) =>
    sendOne(port, post(`/${batch.id}/paid`, { reference: 'bench' })),
  );

  const header = [
    'Batch',
    '   rows',
    '    s',
    'slowest read ms',
    'peak MB',
    'to settling',
    '      ',
  ];
  const printRow = startTable(header, 28);
  printRow(['settling', planCount.toLocaleString('en'), settle.seconds.toFixed(2)]);
  for (const [name, { seconds, slowestReadMs, peakMegabytes }] of [
    ['making', making],
    [`its file, of ${Math.round(fileBytes / 1e6)} MB`, download],
    ['marking it paid', marking],
  ] as const) {
    // Row for row, since not every worker has a plan and a balance.
    const ratio = seconds / batch.payoutCount / (settle.seconds / planCount);
    printRow([
      ...[name, batch.payoutCount.toLocaleString('en'), seconds.toFixed(2)],
      ...[Math.round(slowestReadMs), Math.round(peakMegabytes), ratio.toFixed(2)],
      ratio <= 1 ? 'met' : 'MISSED',
    ]);
  }
  console.log();
}
