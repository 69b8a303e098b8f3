import { useState } from 'preact/hooks';
import { t } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import { loadAllMessages } from '../lib/speaking.js';
import { Notice } from './page.js';
import type { View } from './types.js';

/** The component `name` of a module that is fetched, with its messages, when it is first drawn. */
export function lazy<Name extends string, Module extends Record<Name, (props: never) => View>>(
  load: () => Promise<Module>,
  name: Name,
): Module[Name] {
  let loaded: Module | undefined;
  function Lazy(props: object): View {
    const [known] = useState(loaded);
    const { data, error } = useLoad(
      async () => (loaded = (await Promise.all([load(), loadAllMessages()]))[0]),
      [],
      { live: false },
    );
    const Shown = (known ?? data)?.[name] as ((props: object) => View) | undefined;
    if (Shown) return <Shown {...props} />;
    if (error === undefined)
      return (
        <p class="loading" role="status">
          {t('Loading…')}
        </p>
      );
    // A browser does not fetch a failed module again, and a new release has other files.
    return (
      <Notice tone="bad">
        <span>{t('This page failed. Load it again.')}</span>
        <button type="button" onClick={() => location.reload()}>
          {t('Try again')}
        </button>
      </Notice>
    );
  }
  return Lazy as unknown as Module[Name];
}
