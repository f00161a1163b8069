// The `mysql` drivers write a list as its items, a list of lists as rows, and the parameter of `??` as a name.

/** A statement as such a driver would write it, with one `?` for each value. */
export interface Spread {
  readonly text: string;
  readonly values: readonly unknown[];
  /** The parameters as they were given, with these in place of `values`. */
  gather(values: readonly unknown[]): readonly unknown[];
}

export function spread(text: string, params: readonly unknown[]): Spread {
  const markers = text.includes("??") || params.some(Array.isArray) ? (text.match(/\?\??/g) ?? []) : undefined;
  if (markers?.length !== params.length) return { text, values: params, gather: (values) => values };
  const isName = (at: number): boolean => markers[at] === "??";
  const written = params.map((param, at) => (isName(at) ? namesOf(param) : markersOf(param))).reverse();
  return {
    text: text.replace(/\?\??/g, () => written.pop() as string),
    values: params.filter((_, at) => !isName(at)).flat(Number.POSITIVE_INFINITY),
    gather(values) {
      let next = 0;
      const refill = (param: unknown): unknown => (Array.isArray(param) ? param.map(refill) : values[next++]);
      return params.map((param, at) => (isName(at) ? param : refill(param)));
    },
  };
}

function namesOf(param: unknown): string {
  const quoted = (name: unknown): string => `\`${String(name).replaceAll("`", "``").replaceAll(".", "`.`")}\``;
  return [param].flat().map(quoted).join(", ");
}

function markersOf(param: unknown): string {
  if (!Array.isArray(param)) return "?";
  return param.map((item) => (Array.isArray(item) ? `(${markersOf(item)})` : "?")).join(", ");
}
