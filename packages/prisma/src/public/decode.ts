// Chooses how to read the top of a body, which nothing around it explains.
import type { RowCodec } from "@vin-id/core/adapter";
import { isRow } from "../extension/values.ts";
import { fitsAsArguments, fitsAsFields } from "./arguments.ts";
import type { ModelShapes } from "./shapes.ts";

export function decodeBody(codec: RowCodec, shapes: ModelShapes, body: unknown): unknown {
  const { model } = shapes;
  if (!isRow(body) || !fitsAsArguments(shapes, body)) return codec.decode(shapes.body, body);
  if (!fitsAsFields(model, body)) return codec.decode(shapes.arguments, body);
  const name = Object.keys(body).find((field) => typeof body[field] === "object");
  return codec.decodeEither(
    [shapes.body, shapes.arguments],
    body,
    `${name} may be a field of ${model.name} or one of Prisma's arguments, and the keys in it differ. For arguments, decode the value of ${name} alone. For a row, decode { data: row, select: {} } and take its data.`,
  );
}
