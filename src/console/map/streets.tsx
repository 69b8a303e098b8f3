// Which tiles a map shows. A public server learns what people look at, so it is used only on request.
import { rich, t } from '../lib/language.js';
import { deployment } from '../lib/session.js';
import { Signal, useSignal } from '../lib/signal.js';
import type { View } from '../ui/types.js';

const STORED_CHOICE = 'fairsense.streets';

/** The address that this device has agreed to load tiles from. */
const agreedUrl = new Signal(localStorage.getItem(STORED_CHOICE));
addEventListener('storage', () => agreedUrl.set(localStorage.getItem(STORED_CHOICE)));

function agreeTo(url: string | null): void {
  if (url) localStorage.setItem(STORED_CHOICE, url);
  else localStorage.removeItem(STORED_CHOICE);
  agreedUrl.set(url);
}

export function useTileUrl(): string | null {
  const agreed = useSignal(agreedUrl);
  return deployment.tileUrl ?? (agreed === deployment.offeredTileUrl ? agreed : null);
}

/** Whom the map credits, and the choice of streets where there is one. */
export function Credit(): View {
  const { tileUrl, tileCredit, offeredTileUrl } = deployment;
  const hasTiles = useTileUrl() !== null;
  if (tileUrl)
    return (
      <div class="map-source">
        <span class="credit">{tileCredit}</span>
      </div>
    );
  return (
    <div class="map-source">
      {offeredTileUrl && (
        <button type="button" onClick={() => agreeTo(hasTiles ? null : offeredTileUrl)}>
          {hasTiles ? t('Hide streets') : t('Show streets')}
        </button>
      )}
      {offeredTileUrl && !hasTiles && (
        <span>{t('This tells OpenStreetMap your IP address, this site and where you look.')}</span>
      )}
      {hasTiles ? (
        <span class="credit">
          {rich('© <a>OpenStreetMap</a> contributors', {
            a: (text) => (
              <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
                {text}
              </a>
            ),
          })}
        </span>
      ) : (
        <span class="credit">{t('Rough coasts and borders: Natural Earth')}</span>
      )}
    </div>
  );
}
