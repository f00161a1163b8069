/** Roughly in bytes. Batches seldom come twice in one size, and would otherwise fill the memory. */
const CAPACITY = 4_000_000;

/** What has been worked out from the text of each statement. */
export class TextCache<Value> {
  private readonly values = new Map<string, Value>();
  private size = 0;

  /** `sizeOf` guesses at the bytes that a value holds. */
  constructor(private readonly sizeOf: (value: Value) => number) {}

  get(text: string, make: () => Value): Value {
    const known = this.values.get(text);
    if (known !== undefined) return known;
    const value = make();
    const size = text.length + this.sizeOf(value);
    if (size > CAPACITY / 10) return value;
    if (this.size + size > CAPACITY) {
      this.values.clear();
      this.size = 0;
    }
    this.values.set(text, value);
    this.size += size;
    return value;
  }
}
