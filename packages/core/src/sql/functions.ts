// What the built-in functions, operators and casts do with their inputs.
import { words } from "./cursor.ts";
import { Distance, type Expression, type Operation, operation } from "./tree.ts";

/** The result is one of the arguments, or a list of them. */
const PASS_ON = words(`
  coalesce ifnull nvl nullif greatest least min max any_value first_value last_value values
  array_agg unnest array_append array_prepend array_cat array_remove array_replace`);
const LISTS = words("any all some array");
/** The same for all but the argument at this place, which only chooses. */
const CHOOSER_AT = new Map([
  ["if", 0],
  ["iif", 0],
  ["lag", 1],
  ["lead", 1],
  ["nth_value", 1],
]);
/** They look for the first argument among the others, or the reverse. */
const SEARCH = words("field find_in_set array_position array_positions");
const REWRITE_TEXT = words("lower upper trim ltrim rtrim btrim");
/** The result is a part of an argument, or has it as a part. */
const SPLIT_OR_JOIN = /^(jsonb?(_|$)|to_json|string_to_|regexp_|split_part$|substr|replace$|concat|generate_series$)/;

export function callOf(name: string, args: readonly Expression[]): Expression {
  const [first, ...rest] = args;
  if (name === "row") return { kind: "row", items: args };
  if (LISTS.has(name)) return { kind: "list", items: args };
  if (first && SEARCH.has(name)) return { kind: "comparison", left: first, right: rest };
  const chooser = CHOOSER_AT.get(name);
  const inputs = args.filter((_, at) => at !== chooser);
  const others = args.filter((_, at) => at === chooser);
  return { ...operation(distanceThrough(name, args.length), inputs, others), label: name };
}

function distanceThrough(name: string, count: number): Distance {
  if (PASS_ON.has(name) || CHOOSER_AT.has(name)) return Distance.same;
  if (count === 1 && (REWRITE_TEXT.has(name) || name === "concat")) return Distance.text;
  if (name === "abs") return Distance.arithmetic;
  return SPLIT_OR_JOIN.test(name) ? Distance.inside : Distance.apart;
}

const NUMBER_TYPE = /^((big|medium|small|tiny)?int(eger|[248])?|(un)?signed|numeric|decimal|real|double|float[48]?)$/;
const TEXT_TYPE = /char|text/;

export function castTo(type: string, input: Expression): Operation {
  const label = input.kind === "name" ? input.path.at(-1) : undefined;
  if (NUMBER_TYPE.test(type)) return { ...operation(Distance.same, [input]), label, givesNumber: true };
  return { ...operation(TEXT_TYPE.test(type) ? Distance.text : Distance.inside, [input]), label };
}

const ARITHMETIC = words("+ - * / % ^ & | << >> div mod");
const TEXT_AND_JSON = words("|| -> ->> #> #>>");
const NAMED_ARGUMENT = words("=> :=");

export function isOperatorWord(text: string): boolean {
  return ARITHMETIC.has(text);
}

/** Operands with operators between them. Which binds first differs by database, so the run is judged as a whole. */
export function runOf(operands: readonly Expression[], operators: readonly string[]): Expression {
  if (operators.every((sign) => ARITHMETIC.has(sign))) return operation(Distance.arithmetic, operands);
  if (operators.some((sign) => NAMED_ARGUMENT.has(sign))) return operation(Distance.apart, operands.slice(1));
  // A full-text match compares words, and not its operands.
  if (operators.length === 1 && operators[0] === "@@") return operation(Distance.apart, [], operands);
  if (!operators.every((sign) => ARITHMETIC.has(sign) || TEXT_AND_JSON.has(sign)))
    return { kind: "unread", parts: operands };
  return { ...operation(Distance.inside, operands), joins: operators.every((sign) => sign === "||") };
}
