import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../lib/language.js';
import { may, type StaffRole } from '../lib/session.js';
import { Form, type FormProps } from './form.js';
import type { Content, View } from './types.js';

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: (close: () => void) => Content;
}): View {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{title}</h2>
      {children(() => dialog.current?.close())}
    </dialog>
  );
}

/** Shows something that the page cannot show again. `actions` go beside "Done". */
export function ShownOnce({
  title,
  onClose,
  actions,
  children,
}: {
  title: string;
  onClose: () => void;
  actions?: Content;
  children: Content;
}): View {
  return (
    <Dialog title={title} onClose={onClose}>
      {(close) => (
        <div class="stack">
          {children}
          <div class="actions">
            <button type="button" class="primary" onClick={close}>
              {t('Done')}
            </button>
            {actions}
          </div>
        </div>
      )}
    </Dialog>
  );
}

interface ActionProps extends Omit<FormProps, 'submit'> {
  label: string;
  title?: string;
  submit?: string;
  primary?: boolean;
  /** Staff who lack this role are not shown the button. */
  needs?: StaffRole;
}

/** A button that asks before it acts. Its children are the question, and any fields. */
export function Action({
  label,
  title = label,
  submit = label,
  primary,
  needs = 'viewer',
  onSubmit,
  ...form
}: ActionProps): View {
  const [isOpen, setOpen] = useState(false);
  if (!may(needs)) return null;
  return (
    <>
      <button type="button" class={primary ? 'primary' : undefined} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {(close) => (
            <Form
              {...form}
              submit={submit}
              onSubmit={(values, once) => onSubmit(values, once).then(close)}
              buttons={
                <button type="button" onClick={close}>
                  {t('Go back')}
                </button>
              }
            />
          )}
        </Dialog>
      )}
    </>
  );
}
