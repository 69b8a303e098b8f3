// A worker's data: taking a copy, and erasing it.
import { t } from '../../lib/language.js';
import { api } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { Download } from '../../ui/download.js';
import { forgetName } from '../../ui/names.js';
import type { View } from '../../ui/types.js';

export function ExportData({ id, children }: { id: string; children: string }): View {
  return (
    <Download
      file="fairsense-data.zip"
      read={() => api.download('/v1/workers/{id}/export', { id })}
    >
      {children}
    </Download>
  );
}

export function Erase({ id, onErased }: { id: string; onErased: () => void }): View {
  return (
    <Action
      label={t('Erase')}
      needs="admin"
      title={t('Erase this worker')}
      danger
      onSubmit={() =>
        api
          .delete('/v1/workers/{id}', { id })
          .then(() => forgetName(id))
          .then(onErased)
      }
    >
      <p>
        {t(
          "The name, the address, the keys and every location are deleted for good. The ledger, and the readings' times and values, stay.",
        )}
      </p>
      <p>{t('It needs an empty balance, no pending payout and no plan that may still be paid.')}</p>
    </Action>
  );
}
