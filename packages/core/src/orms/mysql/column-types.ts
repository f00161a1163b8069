// MySQL's column types, as its catalog writes them: `int(11) unsigned`, `decimal(10,2)`, `varchar(16)`.

const INTEGER_BITS = new Map([
  ["tinyint", 8],
  ["smallint", 16],
  ["mediumint", 24],
  ["int", 32],
  ["bigint", 64],
]);
const TEXT_TYPES = ["char", "varchar", "binary", "varbinary"];

function partsOf(type: string): { name: string; length: number; scale: number } {
  const [, name = "", length = 0, scale = 0] = /^(\w*)(?:\((\d+)(?:,(\d+))?\))?/.exec(type.toLowerCase()) ?? [];
  return { name, length: Number(length), scale: Number(scale) };
}

/** Whether MySQL compares the column exactly with an integer, but with text only as a double. */
export function isExactNumber(type: string): boolean {
  const { name } = partsOf(type);
  return INTEGER_BITS.has(name) || name === "decimal";
}

/** Whether the column would clamp or cut a positive integer. */
export function isTooNarrow(type: string, integer: bigint): boolean {
  const { name, length, scale } = partsOf(type);
  const bits = INTEGER_BITS.get(name);
  if (bits !== undefined) return integer >= 2n ** BigInt(type.includes("unsigned") ? bits : bits - 1);
  const digits = String(integer).length;
  return name === "decimal" ? digits > length - scale : TEXT_TYPES.includes(name) && digits > length;
}

/** Whether the column would round it, which MySQL does in strict mode too. */
export function rounds(type: string, integer: bigint): boolean {
  const { name } = partsOf(type);
  const stored = name === "float" ? Math.fround(Number(integer)) : Number(integer);
  return (name === "float" || name === "double") && BigInt(stored) !== integer;
}
