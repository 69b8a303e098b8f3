// Who is signed in, and the client that speaks for them.
import type { Schemas } from '../../client/index.js';
import { serverNowMs } from './clock.js';
import { clientFor } from './connection.js';
import { deployment, setDeployment } from './deployment.js';
import { isUnauthorized } from './failures.js';
import { t } from './language.js';
import { revokeSoon } from './sign-outs.js';
import { Signal } from './signal.js';

export { deployment };

const STORED_KEY = 'fairsense.key';
/** Beside a worker's key: what her pages need in order to open with no connection. */
const STORED_IDENTITY = 'fairsense.identity';
/** Beside a key that no sign-in here gave. It may be in use elsewhere, so signing out only forgets it. */
const STORED_IS_PASTED = 'fairsense.isPasted';
const CLOCK_DOUBT_MS = 86_400_000;

export type Role = 'operator' | 'requester' | 'worker';

export type StaffRole = 'viewer' | 'coordinator' | 'finance' | 'admin';

interface Identity {
  who: Schemas['Me'];
  deployment: Schemas['Deployment'];
}

export let api = clientFor();
export const signedIn = new Signal<Schemas['Me'] | undefined>(undefined);
/** Why the sign-in page is shown, where the user did not ask for it. */
export const signOutReason = new Signal('');
/** What the sign-in page confirms, where she left by herself. */
export const farewell = new Signal('');

/** For pages, which are drawn only while somebody is signed in. */
export const me = (): Schemas['Me'] => signedIn.value!;

/** An admin counts as every staff role, and all staff count as viewers. */
export function is(wanted: Role | StaffRole): boolean {
  const { role, staffRole } = signedIn.value ?? {};
  if (wanted === role || wanted === staffRole) return true;
  if (role !== 'operator' || wanted === 'requester' || wanted === 'worker') return false;
  return wanted === 'viewer' || staffRole === 'admin';
}

/** False only for staff who lack the role. What a requester or worker may do is the page's to say. */
export const may = (needed: StaffRole): boolean => !is('operator') || is(needed);

/** Where this is false, the API leaves out people's positions, and a page says so. */
export const seesPositions = (): boolean => may('coordinator');
export const POSITIONS_WITHHELD = "Only coordinators and admins see people's positions.";

export const keyInUse = (): string | null => sessionStorage.getItem(STORED_KEY);
export const isRemembered = (): boolean => localStorage.getItem(STORED_KEY) === keyInUse();

const storagesWith = (apiKey: string | null): Storage[] =>
  [sessionStorage, localStorage].filter((storage) => storage.getItem(STORED_KEY) === apiKey);

const wasPasted = (apiKey: string): boolean =>
  storagesWith(apiKey).some((storage) => storage.getItem(STORED_IS_PASTED) === 'true');

/** The key lasts as long as the tab, unless `remember` keeps it on the device. */
export function keepKey(apiKey: string, remember: boolean, isPasted = wasPasted(apiKey)): void {
  for (const storage of remember ? [sessionStorage, localStorage] : [sessionStorage]) {
    if (storage.getItem(STORED_KEY) !== apiKey) storage.removeItem(STORED_IDENTITY);
    storage.setItem(STORED_KEY, apiKey);
    storage.setItem(STORED_IS_PASTED, String(isPasted));
  }
}

function forgetKey(storages: Storage[]): void {
  for (const storage of storages)
    for (const item of [STORED_KEY, STORED_IDENTITY, STORED_IS_PASTED]) storage.removeItem(item);
}

export function keepIdentity(who: Schemas['Me']): void {
  if (who.role !== 'worker' || who.id !== signedIn.value?.id) return;
  const identity: Identity = { who, deployment };
  for (const storage of storagesWith(keyInUse()))
    storage.setItem(STORED_IDENTITY, JSON.stringify(identity));
}

export function staySignedIn(): void {
  keepKey(keyInUse()!, true);
  keepIdentity(me());
}

function enter(apiKey: string, who: Schemas['Me'], remember: boolean, isPasted?: boolean): void {
  keepKey(apiKey, remember, isPasted);
  api = clientFor(apiKey);
  signOutReason.set('');
  farewell.set('');
  signedIn.set(who);
  keepIdentity(who);
}

export async function signIn(
  apiKey: string,
  remember: boolean,
  { isPasted }: { isPasted?: boolean } = {},
): Promise<void> {
  if (!/^[\x21-\x7e]+$/.test(apiKey)) throw new KeyRefused();
  const who = await clientFor(apiKey)
    .get('/v1/me')
    .catch((error: unknown) => {
      throw isUnauthorized(error) ? new KeyRefused() : error;
    });
  enter(apiKey, who, remember, isPasted);
}

function showSignIn(reason: string): void {
  api = clientFor();
  signOutReason.set(reason);
  signedIn.set(undefined);
}

/** Signs this tab out. A key that is refused must not cost the device another that it remembers. */
export function endRefusedSession(reason: string, apiKey = keyInUse()): void {
  // A service whose clock is ahead takes keys for expired that will work again once it is right.
  if (serverNowMs() - Date.now() > CLOCK_DOUBT_MS)
    return showSignIn(
      `${reason} ${t("The service's date differs from this device's. If the service is wrong, load this page again later.")}`,
    );
  forgetKey(storagesWith(apiKey));
  showSignIn(reason);
}

function giveUpKeys(reason: string): void {
  const storages = [sessionStorage, localStorage];
  for (const apiKey of new Set(storages.map((storage) => storage.getItem(STORED_KEY))))
    if (apiKey && !wasPasted(apiKey)) revokeSoon(apiKey);
  forgetKey(storages);
  showSignIn(reason);
}

const signOuts = new BroadcastChannel('fairsense.sign-outs');
signOuts.onmessage = ({ data: id }) => {
  if (id && id === signedIn.value?.id) giveUpKeys(t('You signed out in another tab.'));
};

/** Signs this person out of every tab, revokes her sign-ins there, and leaves no key on the device. */
export function signOut(confirmation = ''): void {
  signOuts.postMessage(signedIn.value?.id);
  farewell.set(confirmation);
  giveUpKeys('');
}

export class KeyRefused extends Error {
  constructor() {
    super(t('That key is not valid. Check it, or ask the operator for a new one.'));
  }
}

export function keyInAddress(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get('key');
}

async function loadDeployment(): Promise<void> {
  setDeployment(await clientFor().get('/v1/deployment'));
}

/** Waits for no answer, since a weak signal may give none for minutes. The pages check the key. */
function resume(apiKey: string): boolean {
  const stored = storagesWith(apiKey).flatMap((storage) => storage.getItem(STORED_IDENTITY) ?? []);
  if (stored.length === 0) return false;
  const identity = JSON.parse(stored[0]) as Identity;
  setDeployment(identity.deployment);
  enter(apiKey, identity.who, false);
  loadDeployment().catch(() => undefined);
  return true;
}

export async function startSession(): Promise<true> {
  const linkedKey = keyInAddress();
  if (linkedKey !== null) {
    history.replaceState(null, '', location.pathname + location.search);
    keepKey(linkedKey, false, true);
  }
  const apiKey = keyInUse() ?? localStorage.getItem(STORED_KEY);
  if (apiKey && resume(apiKey)) return true;
  await loadDeployment();
  try {
    if (apiKey) await signIn(apiKey, false);
  } catch (error) {
    if (!(error instanceof KeyRefused)) throw error;
    endRefusedSession(error.message, apiKey);
  }
  return true;
}
