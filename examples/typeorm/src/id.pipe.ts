import { BadRequestException } from "@nestjs/common";
import type { IdSchema } from "@vin-id/core";

export const idPipe = <Key>(schema: IdSchema<Key>) => ({
  transform(value: unknown): Key {
    const result = schema["~standard"].validate(value);
    if (result.issues) throw new BadRequestException(result.issues.map(({ message }) => message));
    return result.value;
  },
});
