import type { IdSchema } from "@vin-id/core";
import { z } from "zod";

export const zodId = <Key>({ "~standard": id }: IdSchema<Key, unknown, object>) =>
  z
    .unknown()
    .meta({ ...id.jsonSchema.input() })
    .transform((given, context) => {
      const result = id.validate(given);
      if (!result.issues) return result.value;
      for (const { message } of result.issues) context.addIssue(message);
      return z.NEVER;
    });
