// Random arguments for the blog's models, in Prisma's grammar. A key is a Key, to be written raw or as a public ID.
import fc from "fast-check";

class Key {
  constructor(id) {
    this.id = id;
  }
}

export function written(value, write) {
  if (value instanceof Key) return write(value.id);
  if (Array.isArray(value)) return value.map((item) => written(item, write));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, written(inner, write)]));
}

const MODELS = {
  User: { keys: { id: "User" }, many: { posts: "Post" }, one: {}, text: "name" },
  Post: {
    keys: { id: "Post", authorId: "User" },
    many: { comments: "Comment" },
    one: { author: "User" },
    text: "title",
  },
  Comment: { keys: { key: "Comment", postId: "Post" }, many: {}, one: { post: "Post" }, text: "create" },
};

/** `stored` has each model's keys. `decoy` is text that must stay as it is. */
export function callsOn(stored, decoy, fieldOf) {
  const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const all = (fields) => fc.record(fields, { noNullPrototype: true });
  const oneOf = (fields) => fc.oneof(...Object.entries(fields).map(([name, value]) => all({ [name]: value })));
  const each = (names, make) => Object.fromEntries(Object.entries(names).map(([name, to]) => [name, make(to, name)]));
  const words = (names, value) => Object.fromEntries(names.split(" ").map((name) => [name, value]));
  const few = (item) => fc.array(item, { maxLength: 2 });
  const key = (type) => fc.constantFrom(...stored[type]).map((id) => new Key(id));
  const compared = (type) =>
    oneOf({
      ...words("equals not lt lte gt gte", fc.option(key(type), { nil: undefined })),
      ...words("in notIn", few(key(type))),
    });
  const keyFilter = (type) => fc.oneof(key(type), compared(type), all({ not: compared(type) }), fc.constant({}));
  const primary = (model) => Object.keys(MODELS[model].keys)[0];
  const unique = (model) => all({ [primary(model)]: key(model) });
  const order = (model) => fc.constant({ [primary(model)]: "asc" });

  function filter(model, depth = 2) {
    const { keys, many, one, text } = MODELS[model];
    const own = { ...each(keys, keyFilter), [text]: fc.constantFrom(decoy, { contains: decoy }) };
    if (depth === 0) return oneOf(own);
    const inner = (to) => filter(to, depth - 1);
    return oneOf({
      ...own,
      ...words("AND NOT", fc.oneof(inner(model), few(inner(model)))),
      OR: few(inner(model)),
      ...each(many, (to) => oneOf(words("some every none", inner(to)))),
      ...each(one, (to) => fc.oneof(inner(to), oneOf(words("is isNot", inner(to))))),
    });
  }

  function page(model, depth) {
    return fc
      .tuple(some({ where: filter(model, 1), cursor: unique(model) }), order(model), selection(model, depth))
      .map(([where, orderBy, selected]) => ({ ...where, orderBy, ...selected }));
  }

  function selection(model, depth = 2) {
    if (depth === 0) return fc.constant({});
    const { many, one } = MODELS[model];
    const counts = each(many, (to) => all({ where: filter(to, 1) }));
    const related = oneOf({
      ...each(many, (to) => page(to, depth - 1)),
      ...each(one, (to) => fc.oneof(all({ where: filter(to, 1) }), selection(to, depth - 1))),
      ...(model !== "Comment" && { _count: all({ select: all(counts) }) }),
    });
    return oneOf({ select: related, include: related });
  }

  /** `back` is the model that the write came from, which it may not set. */
  function change(model, depth = 2, back = undefined) {
    const { keys, many, one, text } = MODELS[model];
    const refs = Object.entries(keys)
      .slice(1)
      .filter(([, to]) => to !== back);
    const own = {
      [text]: fc.constant(decoy),
      ...each(Object.fromEntries(refs), (to) => fc.oneof(key(to), all({ set: key(to) }))),
      ...(model === "Post" && { data: fc.constant({ authorId: decoy, isJson: true }) }),
    };
    if (depth === 0) return oneOf(own);
    const onward = (names) => Object.fromEntries(Object.entries(names).filter(([, to]) => to !== back));
    const fresh = (to) =>
      all({
        [primary(to)]: fc.constant(new Key(stored.unused[to])),
        [to === "User" ? "email" : MODELS[to].text]: fc.constant(decoy),
      });
    const shared = (to) => ({
      create: fresh(to),
      connect: unique(to),
      connectOrCreate: all({ where: unique(to), create: fresh(to) }),
    });
    const inner = (to) => change(to, depth - 1, model);
    return oneOf({
      ...own,
      ...each(onward(many), (to) =>
        oneOf({
          ...shared(to),
          ...words("set disconnect", few(unique(to))),
          createMany: all({ data: fc.tuple(fresh(to)) }),
          update: all({ where: unique(to), data: inner(to) }),
          upsert: all({ where: unique(to), create: fresh(to), update: inner(to) }),
          updateMany: all({ where: filter(to, 0), data: change(to, 0, model) }),
          deleteMany: filter(to, 0),
        }),
      ),
      ...each(onward(one), (to) =>
        oneOf({
          ...shared(to),
          disconnect: filter(to, 1),
          update: fc.oneof(inner(to), all({ where: filter(to, 0), data: inner(to) })),
          upsert: all({ create: fresh(to), update: inner(to) }),
        }),
      ),
    });
  }

  const call = (model, method, args) => args.map((given) => ({ model, method, args: given }));
  const counted = fc.constant({ gt: 0 });
  const having = oneOf({
    id: oneOf({ _count: counted, _min: compared("Post"), _max: compared("Post") }),
    authorId: keyFilter("User"),
  });
  return fc.oneof(
    ...Object.keys(MODELS).flatMap((model) => [
      call(model, "findMany", page(model, 2)),
      call(model, "count", all({ where: filter(model) })),
      call(model, "update", all({ where: unique(model), data: change(model) })),
      call(model, "updateMany", all({ where: filter(model), data: change(model, 0) })),
    ]),
    call("Post", "groupBy", all({ by: fc.constant(["authorId"]), having, orderBy: fc.constant({ authorId: "asc" }) })),
    call("Post", "count", fc.constant({ where: { id: { gt: fieldOf("authorId") } } })),
    call(
      "Comment",
      "upsert",
      all({
        where: unique("Comment"),
        create: all({ key: fc.constant(new Key(stored.unused.Comment)), postId: key("Post") }),
        update: change("Comment"),
      }),
    ),
  );
}
