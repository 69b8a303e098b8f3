// How staff let somebody in: by an invitation, or by a link that they hand over.
import { useState } from 'preact/hooks';
import { encode } from 'uqr';
import type { Schemas } from '../../../client/index.js';
import { time } from '../../lib/format.js';
import { announce } from '../../lib/news.js';
import { api, deployment } from '../../lib/session.js';
import { CopyButton } from '../../ui/copy.js';
import { Action, ShownOnce } from '../../ui/dialog.js';
import { Card, Facts } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import type { Group } from './keys.js';
import { Invited } from './mail.js';

type Reachable = Pick<Schemas['Participant'], 'id' | 'name' | 'email' | 'invitedAt'> & {
  notices?: boolean;
};
type Link = { url: string; expiresAt: string };

/** Black on white in any theme, with the margin of four squares that scanners need. */
function QrCode({ text }: { text: string }): View {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      role="img"
      aria-label="The link as a QR code"
      viewBox={`0 0 ${size} ${size}`}
      width={260}
      height={260}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

/** The service keeps no token, so an answer that is given again after a lost one has none. */
async function newLink(group: Group, id: string): Promise<Link> {
  const { url, expiresAt } = await api.post(`/v1/${group}/{id}/sign-in-links`, { id });
  return url ? { url: new URL(url, location.origin).href, expiresAt } : newLink(group, id);
}

function HandOver({ group, person }: { group: Group; person: Reachable }): View {
  const [link, setLink] = useState<Link | undefined>(undefined);
  return (
    <>
      <Action
        label="Hand over a link"
        submit="Make the link"
        needs="admin"
        onSubmit={async () => setLink(await newLink(group, person.id))}
      >
        <p>It needs no mail. Whoever opens it first is signed in as {person.name}.</p>
      </Action>
      {link && (
        <ShownOnce
          title={`A link for ${person.name}`}
          onClose={() => setLink(undefined)}
          actions={<CopyButton label="Copy the link" text={link.url} />}
        >
          <p>
            She can scan this, or be sent the link. It works once, until {time(link.expiresAt)}.
          </p>
          <QrCode text={link.url} />
          <code class="secret">{link.url}</code>
        </ShownOnce>
      )}
    </>
  );
}

export function Reach({ group, person }: { group: Group; person: Reachable }): View {
  const { id, email, notices } = person;
  const actions = (
    <>
      {deployment.mailOn && email && (
        <Action
          label="Invite"
          submit="Send"
          onSubmit={async (_, once) => {
            await api.post(`/v1/${group}/{id}/invitations`, { id, ...once });
            announce(`An invitation is on its way to ${email}.`);
          }}
        >
          <p>This mails {email} a sign-in link that lasts 7 days.</p>
        </Action>
      )}
      <HandOver group={group} person={person} />
    </>
  );
  return (
    <Card title="Signing in" actions={actions}>
      <Facts
        of={{
          'E-mail address': email ?? 'None',
          Invited: email && <Invited person={person} />,
          Notices: notices === false && 'She has turned them off',
          Mail: email && <a href={`/mail?person=${id}`}>What she was sent</a>,
        }}
      />
    </Card>
  );
}
