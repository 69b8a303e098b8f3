import { t } from '../../lib/language.js';
import { CopyButton } from '../../ui/copy.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

export interface ShownKey {
  apiKey: string;
  isReplacement?: boolean;
}

export function KeyText({ apiKey, isReplacement }: ShownKey): View {
  return (
    <>
      {isReplacement && (
        <Notice>
          {t(
            'The answer with the first key was lost on its way. That key is revoked, and this one takes its place.',
          )}
        </Notice>
      )}
      <p>
        {t('Save it now: it is shown once. Whoever has the key or the link can act as its owner.')}
      </p>
      <code class="secret">{apiKey}</code>
      <div class="actions">
        <CopyButton label={t('Copy the key')} text={apiKey} />
        <CopyButton label={t('Copy the sign-in link')} text={`${location.origin}/#key=${apiKey}`} />
      </div>
    </>
  );
}
