export interface ProgressStream {
  isTTY?: boolean;
  write(text: string): unknown;
}

const CLEAR_LINE = '\r\u001b[K';

/** On a terminal one line counts up. A log gets a line for each tenth. */
export class ProgressLine {
  constructor(private readonly stream?: ProgressStream) {}

  /** `items.map(work)`, reported as it goes. */
  map<Item, Result>(label: string, items: Item[], work: (item: Item) => Result): Result[] {
    const steps = this.stream?.isTTY ? 100 : 10;
    let shown = 0;
    this.show(label, 0, items.length);
    return items.map((item, index) => {
      const result = work(item);
      const step = Math.floor((steps * (index + 1)) / items.length);
      if (step > shown) this.show(label, index + 1, items.length);
      shown = step;
      return result;
    });
  }

  private show(label: string, done: number, total: number): void {
    const line = `${label}: ${done} of ${total}`;
    if (!this.stream?.isTTY) this.stream?.write(`${line}\n`);
    else this.stream.write(done < total ? CLEAR_LINE + line : CLEAR_LINE);
  }
}
