import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLI, environmentWith, runCommand } from '../support/process.js';

test('the demo settles a round under each mechanism, audits itself and exits', async () => {
  const { exitCode, stdout, stderr } = await runCommand(['demo', '--exit']);
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: '' });
  expect(stdout).toMatch(/under faim\b[^]*delta 0\.\d+[^]*under faim-plus/);
  expect(stdout).toContain('The audit is clean');
});

test('it ends with links to the console, to its campaign and to its noise map', async () => {
  const demo = spawn(process.execPath, [CLI, 'demo'], { env: environmentWith({ PORT: '0' }) });
  onTestFinished(() => void demo.kill('SIGKILL'));
  let output = '';
  demo.stdout.on('data', (chunk) => (output += chunk));
  const [, url, campaignId, apiKey, mapId] = await vi.waitUntil(
    () => /morning page: (http\S+)\/campaigns\/(\S+)#key=(\S+)\n.*\/open\/(\S+)\n$/.exec(output),
    { timeout: 150_000 },
  );

  const page = await (await fetch(url)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1], url));
  expect([script.status, script.headers.get('content-type')]).toEqual([
    200,
    expect.stringContaining('javascript'),
  ]);
  await script.arrayBuffer();
  const read = async (path: string) =>
    (await fetch(`${url}/v1${path}`, { headers: { authorization: `Bearer ${apiKey}` } })).json();
  expect((await read('/rounds?status=settled')).items).toHaveLength(2 + 7);
  const morning = await read(`/campaigns/${campaignId}/status`);
  for (const day of morning.days.slice(0, 7))
    expect(day.coveredSeconds).toBeGreaterThan(day.wantedSeconds / 2);
  expect(morning.attention.map(({ kind }) => kind)).toContain('silent_members');
  const map = await (await fetch(`${url}/v1/open/${mapId}`)).json();
  expect(map.items.filter(({ lden }) => lden !== null).length).toBeGreaterThan(20);
  expect(map.method.leftOutPercent).toBeGreaterThan(0);
  const { rmse, correctedRmse } = map.method.againstStation;
  expect(correctedRmse).toBeLessThan(rmse / 2);
  expect(map.withheldCount).toBeLessThan(map.items.length / 10);

  demo.kill('SIGINT');
  expect(await once(demo, 'close')).toEqual([0, null]);
});
