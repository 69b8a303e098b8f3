// A worker runs many test files, and keeps the service and its packages loaded between them. The
// helpers are loaded anew for each file, so that their state and their hooks are that file's own.
import { afterAll, vi } from 'vitest';

vi.resetModules();
afterAll(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
