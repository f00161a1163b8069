// An app on its way from serial keys: two routes from the checklist in docs/adopting-bigints.md, and one that is cured.
import { Controller, Get, Module, Param, ParseIntPipe } from "@nestjs/common";
import { idPipe } from "./id.pipe.js";
import { schema } from "./ids.js";

@Controller()
class SerialController {
  @Get("parsed/:id")
  parsed(@Param("id", ParseIntPipe) id: unknown) {
    return String(id);
  }

  @Get("declared/:id")
  declared(@Param("id", { transform: String }) id: number) {
    return id;
  }

  @Get("bigint/:id")
  bigint(@Param("id", idPipe(schema("User"))) id: bigint) {
    return `${typeof id} ${id}`;
  }
}

@Module({ controllers: [SerialController] })
export class SerialModule {}
