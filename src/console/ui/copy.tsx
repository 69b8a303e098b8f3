import copy from 'copy-to-clipboard';
import { useState } from 'preact/hooks';
import { t } from '../lib/language.js';
import type { View } from './types.js';

/** It also works over plain HTTP, where `navigator.clipboard` is missing. */
export function CopyButton({ label, text }: { label: string; text: string }): View {
  const [isCopied, setCopied] = useState(false);
  return (
    <button type="button" onClick={() => void copy(text).then(setCopied)}>
      {isCopied ? t('Copied') : label}
    </button>
  );
}
