import { test } from 'vitest';
import { campaignSurvivesKills } from '../support/campaign-crashes.js';
import { CRASH_TEST_TIMEOUT_MS } from '../support/crashes.js';
import { copiedDatabaseUrl } from '../support/database.js';

test(
  'two replicas that are killed at random moments never open or pay a day twice, or pass the budget',
  async () => campaignSurvivesKills(await copiedDatabaseUrl(), 2),
  CRASH_TEST_TIMEOUT_MS,
);
