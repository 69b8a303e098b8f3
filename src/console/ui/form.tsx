import { createContext } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ApiError } from '../../client/index.js';
import { Attempts, type Once } from '../lib/attempts.js';
import { isInDoubt, isUnreachable } from '../lib/failures.js';
import { t } from '../lib/language.js';
import { refresh } from '../lib/load.js';
import { announce } from '../lib/news.js';
import { loadAllMessages } from '../lib/speaking.js';
import { Doubt, FieldError, type FormMemory, Values } from '../lib/values.js';
import { fieldMessage, messageOf } from '../lib/words.js';
import { Notice } from './page.js';
import type { Content, View } from './types.js';

/** By field name, which is the API's name for it. */
export const FieldErrors = createContext<Record<string, string>>({});

export interface FormProps {
  submit: string;
  /**
   * Pass `once` on to the POST: it then has one effect, whatever is lost or typed in between. After
   * a lost answer this may be called again with earlier values, to find what became of them.
   */
  onSubmit: (values: Values, once: Once) => Promise<unknown>;
  /** What the form edits. Send `values.changes(body)`, which holds only what the user changed. */
  editing?: object;
  onInput?: (values: Values) => void;
  danger?: boolean;
  /** Beside the submit button. */
  buttons?: Content;
  children?: Content;
}

function fieldErrorsOf(error: unknown, form: HTMLFormElement | null): Record<string, string> {
  if (error instanceof FieldError) return { [error.field]: error.message };
  const errors = (error instanceof ApiError && error.problem.errors) || [];
  return Object.fromEntries(
    errors.flatMap((fault) => {
      const name = fault.pointer
        .split('/')
        .findLast((part) => part && form?.elements.namedItem(part));
      return name ? [[name, fieldMessage(name, fault)]] : [];
    }),
  );
}

function Failure({ error }: { error: unknown }): View {
  if (error instanceof Doubt)
    return (
      <Notice tone="warn">
        {error.message} {t('Do you mean it?')}
      </Notice>
    );
  return (
    <Notice tone="bad">
      {messageOf(error)}
      {isUnreachable(error) && ` ${t('It is safe to try again.')}`}
    </Notice>
  );
}

export function Form(props: FormProps): View {
  const { submit, onSubmit, editing, onInput, danger, buttons, children } = props;
  const form = useRef<HTMLFormElement>(null);
  const [attempts] = useState(() => new Attempts());
  // Fields keep the text that they began with, so a later `editing` is not what the user saw.
  const [memory] = useState<FormMemory>({ befores: editing ? [editing] : [], confirmed: [] });
  const isSending = useRef(false);
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>(undefined);
  const fieldErrors = fieldErrorsOf(error, form.current);

  useEffect(() => {
    const field = form.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    field?.closest('details')?.setAttribute('open', '');
    field?.focus();
  }, [error]);

  async function send(): Promise<void> {
    if (isSending.current) return;
    setBusy((isSending.current = true));
    if (error instanceof Doubt) memory.confirmed.push(error.message);
    setError(undefined);
    announce('');
    const values = new Values(form.current!, memory);
    try {
      await attempts.send(`${location.pathname} ${submit}`, (once) => onSubmit(values, once));
    } catch (failure) {
      if (isInDoubt(failure) && values.edited) memory.befores.push(values.edited);
      // The first pages come without the wording of reasons.
      if (failure instanceof ApiError && failure.problem.reason) await loadAllMessages();
      setError(failure);
    } finally {
      setBusy((isSending.current = false));
      refresh();
    }
  }

  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault();
        void send();
      }}
      onInput={(event) => {
        const faulty = Object.keys(fieldErrors);
        const isMended =
          faulty.length === 1 &&
          faulty[0] === (event.target as Element).getAttribute('name')?.split('-')[0];
        if (error instanceof Doubt || isMended) setError(undefined);
        onInput?.(new Values(form.current!));
      }}
    >
      <FieldErrors.Provider value={fieldErrors}>{children}</FieldErrors.Provider>
      {error !== undefined && Object.keys(fieldErrors).length === 0 && <Failure error={error} />}
      <div class="actions">
        <button class={danger ? 'primary danger' : 'primary'} aria-disabled={isBusy}>
          {error instanceof Doubt ? t('{action} all the same', { action: submit }) : submit}
        </button>
        {buttons}
      </div>
    </form>
  );
}
