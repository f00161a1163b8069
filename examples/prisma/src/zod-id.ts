import type { IdSchema } from "@vin-id/core";
import { z } from "zod";

export const zodId = <Key>({ "~standard": id }: IdSchema<Key>) =>
  z
    .string()
    .meta(id.jsonSchema.input())
    .transform((text, context) => {
      const result = id.validate(text);
      if (!result.issues) return result.value;
      for (const { message } of result.issues) context.addIssue(message);
      return z.NEVER;
    });
