// A form's fields, read as the API wants them.
import { parseCents } from './amounts.js';
import { changesFrom } from './changes.js';
import { decimalMark, typedMoney } from './format.js';
import { deployment } from './deployment.js';
import { t } from './language.js';

export class FieldError extends Error {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

/** Stops a form until its user says that she means what she typed. */
export class Doubt extends Error {}

/** What a form remembers from one attempt to the next. */
export interface FormMemory {
  /** What it edits, as first shown, and as each attempt in doubt may have left it. */
  befores: object[];
  confirmed: string[];
}

/** An empty field reads as null. The browser sees to it that required ones are not empty. */
export class Values {
  readonly #data: FormData;

  /** The last body that `changes` was given. */
  edited?: object;

  constructor(
    form: HTMLFormElement,
    private readonly memory: FormMemory = { befores: [], confirmed: [] },
  ) {
    this.#data = new FormData(form);
  }

  /**
   * The fields of `body` that the user changed, so that a PATCH undoes nobody else's edit. The form
   * needs `editing` for it.
   */
  changes<Body extends object>(body: Body): Partial<Body> {
    if (this.memory.befores.length === 0) throw new Error('This form does not say what it edits.');
    this.edited = body;
    return changesFrom(this.memory.befores, body);
  }

  /** For input that is allowed, but hardly meant. The form shows `doubt`, and asks once. */
  confirm(doubt: string | false | undefined): void {
    if (doubt && !this.memory.confirmed.includes(doubt)) throw new Doubt(doubt);
  }

  text(name: string): string | null {
    const value = this.#data.get(name);
    return (typeof value === 'string' && value.trim()) || null;
  }

  checked(name: string): boolean {
    return this.#data.has(name);
  }

  file(name: string): File {
    return this.#data.get(name) as File;
  }

  /** An item may hold a comma, so an untouched field gives back `before` as it was. */
  list(name: string, before?: string[] | null): string[] | null {
    if (before && this.text(name) === before.join(', ')) return before;
    const items = this.text(name)?.split(/[,;،，、]/) ?? [];
    const filled = items.map((item) => item.trim()).filter(Boolean);
    return filled.length > 0 ? filled : null;
  }

  number(name: string): number | null {
    const text = this.text(name);
    return text === null ? null : Number(text);
  }

  /** A whole number of a smaller unit, such as seconds from a field in hours. */
  scaled(name: string, factor: number, before?: number | null): number | null {
    const value = this.number(name);
    if (before && value === before / factor) return before;
    return value === null ? null : Math.round(value * factor);
  }

  cents(name: string): number | null {
    const text = this.text(name);
    if (text === null) return null;
    const cents = parseCents(text, deployment.currencyDigits, decimalMark());
    if (cents !== undefined) return cents;
    const example = typedMoney(125_050);
    throw new FieldError(
      name,
      t('Type an amount like {example}, with no mark between thousands.', { example }),
    );
  }

  /** The field shows minutes only, so an untouched one gives back `before` with its seconds. */
  instant(name: string, before?: string | null): string | null {
    const text = this.text(name);
    if (text === null) return null;
    const date = new Date(text);
    if (Number.isNaN(date.getTime()))
      throw new FieldError(name, t('This is not a date and a time.'));
    const isUntouched = before && Math.floor(Date.parse(before) / 60_000) * 60_000 === +date;
    return isUntouched ? before : date.toISOString();
  }
}
