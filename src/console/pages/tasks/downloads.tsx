import { t } from '../../lib/language.js';
import { api } from '../../lib/session.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import type { View } from '../../ui/types.js';

export function ReadingDownloads({
  of,
  id,
  title,
}: {
  of: 'tasks' | 'plans';
  id: string;
  title: string;
}): View {
  return (
    <>
      {(
        [
          ['csv', 'CSV'],
          ['geojson', 'GeoJSON'],
        ] as const
      ).map(([format, text]) => (
        <Download
          key={format}
          file={`${title} readings.${format}`}
          read={() =>
            api.download(`/v1/${of}/{id}/readings`, {
              id,
              query: format === 'csv' ? READABLE_CSV : { format },
            })
          }
        >
          {t('Readings as {format}', { format: text })}
        </Download>
      ))}
    </>
  );
}
