// The frame of a page, and the boxes on it.
import { useEffect } from 'preact/hooks';
import { named, percent } from '../lib/format.js';
import { t } from '../lib/language.js';
import { codeName } from '../lib/words.js';
import type { Content, View } from './types.js';

interface PageProps {
  title: string;
  status?: string;
  back?: [href: string, label: string];
  lead?: Content;
  actions?: Content;
  children?: Content;
}

export function Page({ title, status, back, lead, actions, children }: PageProps): View {
  useEffect(() => void (document.title = `${named(title)} · fairsense`), [title]);
  return (
    <>
      <div class="page-head">
        <div>
          {back && (
            <a class="back" href={back[0]}>
              <bdi>{back[1]}</bdi>
            </a>
          )}
          <div class="title">
            <h1>
              <bdi>{title}</bdi>
            </h1>
            {status && (
              <span role="status">
                <Badge status={status} />
              </span>
            )}
          </div>
          {lead && <p class="muted">{lead}</p>}
        </div>
        {actions && <div class="actions">{actions}</div>}
      </div>
      {children}
    </>
  );
}

export function Card(props: {
  title: string;
  note?: Content;
  actions?: Content;
  children: Content;
}): View {
  return (
    <section class="card">
      <div class="card-head">
        <div>
          <h2>
            <bdi>{props.title}</bdi>
          </h2>
          {props.note && <p class="muted">{props.note}</p>}
        </div>
        {props.actions && <div class="actions">{props.actions}</div>}
      </div>
      {props.children}
    </section>
  );
}

export function Badge({ status }: { status: string }): View {
  return (
    <span class="badge" data-status={status}>
      {codeName(status)}
    </span>
  );
}

export function Stats({ children }: { children: Content }): View {
  return <dl class="stats">{children}</dl>;
}

export function Stat({
  label,
  value,
  note,
}: {
  label: string;
  value: Content;
  note?: Content;
}): View {
  return (
    <div>
      <dt>{label}</dt>
      <dd class="figure">{value}</dd>
      {note && <dd class="muted">{note}</dd>}
    </div>
  );
}

/** A fact whose value is null, undefined or false is left out. */
export function Facts({ of }: { of: Record<string, Content> }): View {
  const known = Object.entries(of).filter(([, value]) => value != null && value !== false);
  return (
    <dl class="facts">
      {known.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Notice({
  tone = 'info',
  children,
}: {
  tone?: 'info' | 'good' | 'warn' | 'bad';
  children: Content;
}): View {
  return (
    <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

export function Empty({ children }: { children: Content }): View {
  return <p class="empty">{children}</p>;
}

export function Meter({ part, whole }: { part: number; whole: number }): View {
  const share = whole > 0 ? Math.min(1, part / whole) : 0;
  return (
    <span class="meter">
      <progress value={share} aria-label={t('Share delivered')} />
      <span>{percent(Math.floor(share * 100) / 100)}</span>
    </span>
  );
}

export function Links({
  label,
  links,
  current,
}: {
  label: string;
  links: [string, string][];
  current: string;
}): View {
  return (
    <nav class="tabs" aria-label={label}>
      {links.map(([href, text]) => (
        <a key={href} href={href} aria-current={href === current ? 'page' : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}
