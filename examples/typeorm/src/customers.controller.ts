import { BadRequestException, Body, Controller, Get, NotFoundException, Param, Post } from "@nestjs/common";
import { InjectRepository } from "@nestjs/typeorm";
import type { Repository } from "typeorm";
import { Customer } from "./entities";
import { idPipe } from "./id.pipe";
import { schema } from "./ids";

const customerId = schema("Customer", { as: "string" });

@Controller("customers")
export class CustomersController {
  constructor(@InjectRepository(Customer) private readonly customers: Repository<Customer>) {}

  @Post()
  create(@Body("email") email: unknown, @Body("items") items: unknown = []): Promise<Customer> {
    if (typeof email !== "string" || !Array.isArray(items)) throw new BadRequestException("Send { email, items }");
    return this.customers.save({ email, orders: items.map((item) => ({ item: String(item) })) });
  }

  /** Junk, or an order's ID, is a 400. Entities hold keys as strings, so they go out as they are. */
  @Get(":id")
  async find(@Param("id", idPipe(customerId)) id: string): Promise<Customer> {
    const customer = await this.customers.findOne({ where: { id }, relations: { orders: true } });
    if (!customer) throw new NotFoundException();
    return customer;
  }
}
