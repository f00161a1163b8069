import { show, VinError } from "../error.ts";
import { isWholeNumber } from "../whole-number.ts";
import type { Layout } from "./layout.ts";
import { fitsNumbers } from "./number-keys.ts";

/** Each model's name and its number. A number is stored in every ID, so it must never change or be reused. */
export type Types<Name extends string = string> = Readonly<Record<Name, number>>;

/** Checks the registry against the layout, and returns each number's name. */
export function namesByNumber<Name extends string>(types: Types<Name>, layout: Layout): Map<number, Name> {
  const { dataTypeBits } = layout;
  if (typeof types !== "object" || types === null || Array.isArray(types)) {
    throw new VinError("VIN_INVALID_TYPES", `types is ${show(types)}. Give each model a number: { User: 1, Post: 2 }.`);
  }
  const names = new Map<number, Name>();
  for (const [name, number] of Object.entries(types) as [Name, unknown][]) {
    const subject = `Data type ${show(number)} for ${show(name)}`;
    if (!isWholeNumber(number, 0, Number.MAX_SAFE_INTEGER)) {
      throw new VinError("VIN_INVALID_TYPES", `${subject} is not valid. Choose a whole number, 0 or above.`);
    }
    // With no type bits the number is never stored, so the same registry serves every layout.
    if (dataTypeBits > 0 && number >= 2 ** dataTypeBits) {
      throw new VinError(
        "VIN_INVALID_TYPES",
        `${subject} does not fit ${dataTypeBits} bits (0 to ${2 ** dataTypeBits - 1}). Choose a smaller number, or ${moreTypes(layout)}.`,
      );
    }
    if (names.has(number)) {
      throw new VinError(
        "VIN_INVALID_TYPES",
        `${subject} already belongs to ${show(names.get(number))}. Give each model its own number.`,
      );
    }
    names.set(number, name);
  }
  return names;
}

/** In 53 bits, a wider field for the type would leave too few lanes for the processes. */
function moreTypes(layout: Layout): string {
  const way = fitsNumbers(layout)
    ? "use layouts.safeIntegerUntyped, which holds any number of types"
    : "widen dataTypeBits";
  return `before the first insert ${way}`;
}

export function unknownType(type: unknown, types: Types): VinError {
  const known = Object.keys(types);
  const list = known.slice(0, 10).join(", ") + (known.length > 10 ? ", …" : "");
  return new VinError(
    "VIN_UNKNOWN_TYPE",
    `The type ${show(type)} is not in the registry (${list}). Add it to \`types\` in createVin().`,
  );
}
