/** A set of small whole numbers, in the order of their adding. Much faster than `Set`. */
export class Marks {
  list: number[] = [];
  private readonly marked: Uint8Array;

  constructor(size: number) {
    this.marked = new Uint8Array(size);
  }

  /** Returns whether the item is new. */
  add(item: number): boolean {
    if (this.marked[item]) return false;
    this.marked[item] = 1;
    this.list.push(item);
    return true;
  }

  has(item: number): boolean {
    return this.marked[item] === 1;
  }

  clear(): void {
    for (const item of this.list) this.marked[item] = 0;
    this.list = [];
  }
}
