import { show, VinError } from "../error.ts";
import { NO_KEY, type Shape } from "./shape.ts";
import { isObject } from "./walk.ts";

/** A type's name, null for no key, or the declarations for the properties inside. */
type Declared = string | null | Map<string, Declared>;

/** The `keys` option of `publicRows`, laid over what the schema says. */
export class DeclaredKeys {
  private readonly byModel = new Map<string, Declared>();

  constructor(keys: unknown, types: object | undefined) {
    const invalid = (why: string): VinError =>
      new VinError("VIN_INVALID_OPTION", `${why} Write keys: { "Post.tenantId": "Tenant", "Post.views": null }.`);
    if (!isObject(keys) || Array.isArray(keys)) throw invalid(`keys is ${show(keys)}.`);
    for (const [path, type] of Object.entries(keys)) {
      const names = path.split(".");
      if (names.length < 2 || names.includes("")) throw invalid(`${show(path)} does not name a model and a property.`);
      if (type !== null && (typeof type !== "string" || (types && !Object.hasOwn(types, type))))
        throw invalid(`${show(path)} has the type ${show(type)}, which is not in the registry.`);
      let level: Declared | undefined = this.byModel;
      for (const [at, name] of names.entries()) {
        const last = at === names.length - 1;
        if (!(level instanceof Map) || (last && level.has(name)))
          throw invalid(`${show(path)} overlaps another entry.`);
        if (!level.has(name)) level.set(name, last ? type : new Map());
        level = level.get(name);
      }
    }
  }

  get models(): string[] {
    return [...this.byModel.keys()];
  }

  /** The shape of a property of a value that has this shape. */
  field(at: Shape | undefined, name: string, value: unknown, owner: unknown): Shape | undefined {
    let shape = at?.field?.(name, value, owner);
    if (this.byModel.size > 0)
      for (const model of at?.models ?? []) shape = overlay(inside(this.byModel.get(model), name), shape);
    return shape;
  }
}

/** `*` stands for any property, as in an object that has keys for names. */
function inside(declared: Declared | undefined, name: string): Declared | undefined {
  return declared instanceof Map ? declared.get(declared.has(name) ? name : "*") : undefined;
}

function overlay(declared: Declared | undefined, known: Shape | undefined): Shape | undefined {
  if (declared === undefined) return known;
  if (known?.around) return known.around(overlay(declared, undefined) as Shape);
  if (declared instanceof Map)
    return { ...known, field: (name, ...rest) => overlay(inside(declared, name), known?.field?.(name, ...rest)) };
  if (known?.key !== undefined || known?.row) return known;
  return declared === null ? NO_KEY : (known?.asKey?.(declared) ?? { key: declared, list: true, text: true });
}
