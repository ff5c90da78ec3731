/** A binary heap with the least item on top. */
export class Heap<Item> {
  readonly #items: Item[] = [];
  readonly #compare: (a: Item, b: Item) => number;

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare;
  }

  get top(): Item | undefined {
    return this.#items.length > 0 ? this.#items[0] : undefined;
  }

  push(item: Item): void {
    const items = this.#items;
    let index = items.length;
    for (
      let parent = (index - 1) >> 1;
      index > 0 && this.#compare(item, items[parent]) < 0;
      parent = (index - 1) >> 1
    ) {
      items[index] = items[parent];
      index = parent;
    }
    items[index] = item;
  }

  pop(): Item | undefined {
    const items = this.#items;
    const top = items[0];
    const last = items.pop() as Item;
    if (items.length > 0) this.#replaceTop(last);
    return top;
  }

  /** A push and then a pop, in one step. */
  exchange(item: Item): Item {
    const { top } = this;
    if (top === undefined || this.#compare(item, top) <= 0) return item;
    this.#replaceTop(item);
    return top;
  }

  #replaceTop(item: Item): void {
    const items = this.#items;
    let index = 0;
    for (let child = 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && this.#compare(items[child + 1], items[child]) < 0) child++;
      if (this.#compare(items[child], item) >= 0) break;
      items[index] = items[child];
      index = child;
    }
    items[index] = item;
  }
}
