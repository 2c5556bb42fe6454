/** First in, first out, for 16-bit integers. It allocates only to grow. */
export class Queue {
  length = 0;
  #items: Int16Array;
  #head = 0;

  constructor(capacity: number) {
    this.#items = new Int16Array(capacity);
  }

  push(item: number): void {
    let items = this.#items;
    if (this.length === items.length) {
      // Twice over, the ring reads in order from its old head.
      const doubled = new Int16Array(2 * items.length);
      doubled.set(items);
      doubled.set(items, items.length);
      items = this.#items = doubled;
    }
    items[(this.#head + this.length++) % items.length] = item;
  }

  /** There must be an item. */
  shift(): number {
    const items = this.#items;
    const head = this.#head;
    this.#head = (head + 1) % items.length;
    this.length--;
    return items[head];
  }
}
