import { t } from '../lib/language.js';
import { readMe } from '../lib/live.js';
import { useLoad } from '../lib/load.js';
import { deployment, is, may, me } from '../lib/session.js';
import { codeName } from '../lib/words.js';
import { eraseFromDevice } from '../sensing/outbox.js';
import { languageName } from '../ui/language.js';
import { Card, Facts, Page } from '../ui/page.js';
import type { View } from '../ui/types.js';
import { Erase, ExportData } from './people/data.js';
import { Keys } from './people/keys.js';
import { ChangeMe, OwnMail } from './people/own.js';
import { leave, SignOut } from './people/sign-out.js';

export function Account(): View {
  const who = useLoad(readMe, []).data ?? me();
  const { id, name, role, staffRole, externalId } = who;
  // The key in the service's settings belongs to nobody.
  const isStored = who.createdAt !== null;
  const leaveErased = (): void => {
    leave(
      t('Your account is erased. Your name, address, keys and positions are deleted for good.'),
    );
    // A browser that allows no storage has kept nothing.
    eraseFromDevice(id).catch(() => undefined);
  };
  return (
    <Page title={t('Account')} actions={<SignOut />}>
      <div class="stack narrow">
        <Card title={name} actions={isStored && <ChangeMe who={who} />}>
          <Facts
            of={{
              [t('Role')]: codeName(staffRole ?? role),
              [t('Language')]: who.language && languageName(who.language),
              [t("The operator's reference")]: externalId,
              [t('Id')]: <code>{id}</code>,
              [t('Currency')]: deployment.currency,
              [t('Service')]: (
                <>
                  {`fairsense ${deployment.version} · `}
                  <a href="/docs" target="_blank">
                    {t('API reference')}
                  </a>
                </>
              ),
            }}
          />
        </Card>
        {isStored && <OwnMail who={who} />}
        {isStored && may('admin') && (
          <Keys
            group={is('operator') ? 'staff' : is('worker') ? 'workers' : 'requesters'}
            id={id}
          />
        )}
        {is('worker') && (
          <Card
            title={t('Your data')}
            note={t('Take a copy of everything that is stored about you, or have it erased.')}
          >
            <div class="actions">
              <ExportData id={id}>{t('Download my data')}</ExportData>
              <Erase id={id} onErased={leaveErased} />
            </div>
          </Card>
        )}
      </div>
    </Page>
  );
}
