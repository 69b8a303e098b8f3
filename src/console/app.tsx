// The shell: signs in, draws the bar at the top, and picks the page.
import { useEffect, useErrorBoundary, useRef } from 'preact/hooks';
import iconUrl from './icon.svg';
import { money, sentenceCase } from './lib/format.js';
import { t, translator } from './lib/language.js';
import { readMe, stayLive } from './lib/live.js';
import { useLoad } from './lib/load.js';
import { address, matchPath } from './lib/router.js';
import { is, keyInAddress, me, type Role, signedIn, startSession } from './lib/session.js';
import { useSignal } from './lib/signal.js';
import { followLanguage } from './lib/speaking.js';
import { translatedCampaigns } from './lib/translated.js';
import { codeName } from './lib/words.js';
import { seenZones } from './lib/zones.js';
import { MENUS, sectionOf } from './menus.js';
import { WorkerHome } from './pages/home.js';
import { linkedPage, tokenInAddress } from './pages/people/link-pages.js';
import { SignIn } from './pages/sign-in.js';
import { OutboxNotice } from './sensing/outbox-notice.js';
import { Stoppages } from './sensing/stoppages.js';
import { WorkerStatus } from './sensing/worker-status.js';
import { Await } from './ui/await.js';
import { LanguageChooser } from './ui/language.js';
import { lazy } from './ui/lazy.js';
import { Links, Notice } from './ui/page.js';
import { StatusBar } from './ui/status-bar.js';
import type { Content, View } from './ui/types.js';

// A link that is opened in a tab of the console changes the fragment alone.
addEventListener(
  'hashchange',
  () => (keyInAddress() ?? tokenInAddress()) !== null && location.reload(),
);

const PageAt = lazy(() => import('./routes.js'), 'PageAt');
const OpenResults = lazy(() => import('./pages/results/open.js'), 'OpenResults');
const CampaignLink = lazy(() => import('./pages/member/links.js'), 'CampaignLink');

function campaignLink(): View {
  const found = matchPath('/campaigns/:id/(?:join|return)', location.pathname);
  const token = tokenInAddress();
  return found && token ? <CampaignLink id={found.id} token={token} /> : null;
}

function Brand(): View {
  return (
    <a class="brand" href="/">
      <img src={iconUrl} alt="" width={30} height={30} />
      fairsense
    </a>
  );
}

function Guard({ children }: { children: Content }): View {
  const [error] = useErrorBoundary((failure) => reportError(failure)) as [unknown, unknown];
  if (!error) return <>{children}</>;
  return <Notice tone="bad">{t('This page failed. Load it again.')}</Notice>;
}

function Console(): View {
  const [path] = useSignal(address).split('?');
  // Times that are drawn already may need their zone now.
  useSignal(seenZones);
  useSignal(translatedCampaigns);
  const latest = useLoad(readMe, []);
  const who = latest.data ?? me();
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);
  useEffect(stayLive, []);
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    main.current!.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [path]);

  const role = who.role as Role;
  return (
    <>
      <header class="top">
        <a class="skip" href="#page">
          {t('Skip to the page')}
        </a>
        <div>
          <Brand />
          <Links
            label={t('Main')}
            links={MENUS[role].map(([href, text]) => [href, t(text)])}
            current={sectionOf(path, role)}
          />
          <a class="who" href="/account">
            <bdi>{who.name}</bdi>
            <small>
              {is('operator')
                ? sentenceCase(who.staffRole!)
                : `${codeName(who.role)} · ${money(who.balanceCents)}`}
            </small>
          </a>
        </div>
      </header>
      <StatusBar error={latest.error}>
        {is('worker') && <WorkerStatus />}
        {is('worker') && <Stoppages />}
      </StatusBar>
      <main id="page" ref={main} tabIndex={-1}>
        {who.suspended && (
          <Notice tone="warn">
            {t('This account is suspended: it can read, but not post or draw a payout.')}
          </Notice>
        )}
        {is('worker') && <OutboxNotice />}
        <Guard key={path}>
          {path === '/' && is('worker') ? <WorkerHome /> : <PageAt path={path} />}
        </Guard>
      </main>
    </>
  );
}

export function App(): View {
  const started = useLoad(() => startSession().finally(followLanguage), [], { live: false });
  const { locale } = useSignal(translator);
  const who = useSignal(signedIn);
  const published = matchPath('/open/:id', useSignal(address).split('?')[0]);
  const linked = campaignLink() ?? linkedPage();
  if (who && !linked) return <Console key={`${who.id} ${who.staffRole} ${locale}`} />;
  if (published && started.data) {
    return (
      <main id="page" key={locale}>
        <LanguageChooser />
        <OpenResults id={published.id} />
      </main>
    );
  }
  return (
    <main class="door" key={locale}>
      <Brand />
      {!who && <LanguageChooser />}
      <Await of={started}>{() => linked ?? <SignIn />}</Await>
    </main>
  );
}
