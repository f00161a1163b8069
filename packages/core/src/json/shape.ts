/** Where the keys are in a value. A shape with none of these is a field that holds no key. */
export interface Shape {
  /** The type of a key that stands here. */
  readonly key?: string;
  /** Whether this is a row or a list of rows. With `key`, a bare key may stand for one. */
  readonly row?: boolean;
  /** Whether a list of keys may stand here. */
  readonly list?: boolean;
  /** Whether the key is held as decimal text, whatever form the ORM's own keys have. */
  readonly text?: boolean;
  /** The model whose fields these are, and then any that it inherits from. */
  readonly models?: readonly string[];
  /** The shape of a property. Undefined if the schema does not know it. `owner` is the object that has it. */
  field?(name: string, value: unknown, owner?: unknown): Shape | undefined;
  /** The shape of this field if the user declares it a key, where that is more than a key or a list of them. */
  asKey?(type: string): Shape;
  /** Where a filter stands in place of a field's value, its shape, given that of what the user declares in the value. */
  around?(declared: Shape): Shape;
}

/** What the user has said is no key, with all that is inside it. */
export const NO_KEY: Shape = { field: () => NO_KEY };
