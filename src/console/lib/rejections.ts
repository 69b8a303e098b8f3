// Why a row of a file, or a device's push, did not count.
import type { Schemas } from '../../client/index.js';
import { REJECTIONS } from '../wording/codes.js';
import { PROBLEMS } from '../wording/problems.js';
import { t } from './language.js';
import { reasonText, wordFor } from './words.js';

type Rejection = Omit<Schemas['UploadResult']['problems'][number], 'row' | 'detail'>;

export function rejectionText(rejection: Rejection): string {
  const { code } = rejection;
  const text = reasonText(rejection) ?? wordFor(REJECTIONS, code);
  if (code !== 'outside_window' && code !== 'in_future') return text;
  return `${text} ${t('Check the clock, the time zone and the order of day, month and year.')}`;
}

export function pushProblemText({
  lastProblem,
  lastProblemCode,
}: Schemas['Device']): string | null {
  const code = lastProblemCode ?? '';
  if (!lastProblem) return null;
  if (Object.hasOwn(REJECTIONS, code)) return rejectionText({ code });
  if (code === 'suspended') return t(PROBLEMS.suspended);
  // A push that is not JSON at all is refused as any such request is.
  const reason = code === 'invalid_request' ? 'push_shape' : code;
  return reasonText({ reason }) ?? t('Its latest push could not be used. Check what it sends.');
}
