// Tells a public ID from other text where no column says what to expect.

type Test = (text: string) => boolean;

/** One test for each `publicIds()` that a column has. It is global, as that may come from another copy of this package. */
const scope = globalThis as Record<symbol, Map<object, Test>>;
scope[Symbol.for("vin-id.drizzle.codecs")] ??= new Map();
const tests = scope[Symbol.for("vin-id.drizzle.codecs")] as Map<object, Test>;

const SHAPE = /[a-z][a-z\d_]{0,63}_[\da-z]{16}(?![\da-z])/gi;
/** Up to this length, an ID may have been typed with spaces or hyphens in it. */
const LONGEST_TYPED = 200;

export function noteCodec(codec: object, isPublicId: Test): void {
  tests.set(codec, isPublicId);
}

/** Whether this is a public ID of any type, or has one inside it, as a list or JSON text may. */
export function holdsPublicId(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsPublicId);
  if (typeof value !== "string" || !value.includes("_")) return false;
  const texts = value.length <= LONGEST_TYPED ? [value, value.replace(/[\s\p{Pd}]/gu, "")] : [value];
  const candidates = new Set(texts.flatMap((text) => text.match(SHAPE) ?? []));
  return [...candidates].some((candidate) => [...tests.values()].some((test) => test(candidate)));
}
