// How the console calls the service.
import { type Client, createClient } from '../../client/index.js';
import { durationIn } from '../../languages/quantities.js';
import { fetchAndSetClock } from './clock.js';
import { locale, t } from './language.js';

// The client would wait out a rate limit, and nobody should sit before a form for longer than this.
const LONGEST_WAIT_SECONDS = 2;

export class RateLimited extends Error {
  constructor(waitSeconds: number) {
    const wait = durationIn(
      locale(),
      waitSeconds > 60 ? Math.ceil(waitSeconds / 60) * 60 : waitSeconds,
    );
    super(t('That was too much in a short time. Try again in {wait}.', { wait }));
  }
}

const fetchWithoutLongWait: typeof fetch = async (...request) => {
  const response = await fetchAndSetClock(...request);
  const waitSeconds = Number(response.headers.get('retry-after'));
  if (response.status === 429 && waitSeconds > LONGEST_WAIT_SECONDS)
    throw new RateLimited(waitSeconds);
  return response;
};

export const clientFor = (apiKey?: string): Client =>
  createClient({ baseUrl: location.origin, apiKey, retries: 2, fetch: fetchWithoutLongWait });
