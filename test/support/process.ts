import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { SETTING_NAMES } from '../../src/config.js';
import { copiedDatabaseUrl } from './database.js';
import { Deployment, TEST_SETTINGS } from './deployment.js';

type Settings = Record<string, string | undefined>;

/** The built command. FAIRSENSE_TEST_CLI names another build of it, such as an installed one. */
export const CLI =
  process.env.FAIRSENSE_TEST_CLI ?? fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** This process's environment, without the settings of whoever runs the tests. */
export function environmentWith(settings: Settings) {
  return {
    ...process.env,
    ...Object.fromEntries(SETTING_NAMES.map((name) => [name, undefined])),
    ...settings,
  };
}

export async function runCommand(args: string[], settings: Settings = {}) {
  const child = spawn(process.execPath, [CLI, ...args], {
    env: environmentWith(settings),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const result = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (result.stdout += chunk));
  child.stderr.on('data', (chunk) => (result.stderr += chunk));
  const [exitCode] = await once(child, 'close');
  return { ...result, exitCode: exitCode as number };
}

/** `fairsense serve` as a process of its own, with a real clock. */
export class ServerProcess extends Deployment {
  /** All that it has printed, over every start. */
  output = '';
  child: ChildProcess | undefined;
  isListening = false;

  constructor(
    databaseUrl: string,
    readonly settings: Settings = {},
  ) {
    super(databaseUrl);
    onTestFinished(async () => void (await this.stop('SIGKILL')));
  }

  async start() {
    const env = environmentWith({
      ...TEST_SETTINGS,
      PORT: '0',
      DATABASE_URL: this.databaseUrl,
      ...this.settings,
    });
    const child = (this.child = spawn(process.execPath, [CLI, 'serve'], {
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    }));
    const outputStart = this.output.length;
    this.url = await new Promise((resolve, reject) => {
      let url: string | undefined;
      const take = (chunk: Buffer) => {
        this.output += chunk;
        if ((url ??= /listening on (http\S+)/.exec(this.output.slice(outputStart))?.[1]))
          resolve(url);
      };
      child.stdout.on('data', take);
      child.stderr.on('data', take);
      child.on('close', () =>
        reject(new Error(`The server ended: ${this.output.slice(outputStart)}`)),
      );
    });
    this.isListening = true;
    return this;
  }

  /** Returns the exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    const { child } = this;
    this.isListening = false;
    if (!child || child.exitCode !== null || child.signalCode !== null) return child?.exitCode;
    child.kill(signal);
    return (await once(child, 'close'))[0] as number | null;
  }

  command(...args: string[]) {
    return runCommand(args, { DATABASE_URL: this.databaseUrl });
  }
}

/** Call it inside a test: the process ends with it. */
export async function startServer(settings?: Settings) {
  return new ServerProcess(await copiedDatabaseUrl(), settings).start();
}
