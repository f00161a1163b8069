// Chooses how to read the top of a body, which nothing around it explains.
import type { RowCodec } from "@vin-id/core/adapter";
import { isRow, type Row } from "../extension/values.ts";
import { fitsAsArguments, fitsAsFields } from "./arguments.ts";
import { onlyUseOf } from "./filter-or-data.ts";
import type { ModelShapes } from "./shapes.ts";

/** No row has `select`, so this is read as arguments whatever fields the model has. */
const AS_DATA = "decode { data: row, select: {} } and take its data";

export function decodeBody(codec: RowCodec, shapes: ModelShapes, body: unknown): unknown {
  // A list holds rows or filters, and never arguments.
  if (Array.isArray(body) && body.some((item) => jsonFilterIn(shapes, item)))
    return body.map((item) => decodeFields(codec, shapes, item));
  if (!isRow(body)) return codec.decode(shapes.body, body);
  return fitsAsArguments(shapes, body) ? decodeArguments(codec, shapes, body) : decodeFields(codec, shapes, body);
}

function decodeArguments(codec: RowCodec, shapes: ModelShapes, body: Row): unknown {
  const { model } = shapes;
  if (!fitsAsFields(model, body)) return codec.decode(shapes.arguments, body);
  const name = Object.keys(body).find((field) => typeof body[field] === "object");
  return codec.decodeEither(
    [shapes.body, shapes.arguments],
    body,
    `${name} may be a field of ${model.name} or one of Prisma's arguments, and the keys in it differ. For arguments, decode the value of ${name} alone. For a row, ${AS_DATA}.`,
  );
}

function decodeFields(codec: RowCodec, shapes: ModelShapes, body: Row): unknown {
  const name = jsonFilterIn(shapes, body);
  const use = name === undefined ? "data" : onlyUseOf(shapes, body);
  if (use === "data") return codec.decode(shapes.body, body);
  // This comes first even if it may be data, or a raw key in a filter would pass as JSON to store.
  const filter = codec.decode(shapes.filter, body);
  if (use === "filter") return filter;
  return codec.decodeEither(
    [shapes.filter, shapes.body],
    body,
    `${shapes.model.name}.${name} may be a filter or JSON to store, and the keys in it differ. For a filter, decode { AND: filter }. For a row, ${AS_DATA}.`,
  );
}

/** The name of a JSON field whose value would do as a filter. */
function jsonFilterIn(shapes: ModelShapes, body: unknown): string | undefined {
  return isRow(body) ? Object.keys(body).find((name) => shapes.filtersJson(name, body[name])) : undefined;
}
