import { BadRequestException, Body, Controller, Get, NotFoundException, Param, Post } from "@nestjs/common";
import { InjectRepository } from "@nestjs/typeorm";
import type { Repository } from "typeorm";
import { Customer } from "./entities";
import { Ids } from "./ids.module";

@Controller("customers")
export class CustomersController {
  constructor(
    @InjectRepository(Customer) private readonly customers: Repository<Customer>,
    private readonly ids: Ids,
  ) {}

  @Post()
  create(@Body("email") email: unknown, @Body("items") items: unknown = []): Promise<Customer> {
    if (typeof email !== "string" || !Array.isArray(items)) throw new BadRequestException("Send { email, items }");
    return this.customers.save({ email, orders: items.map((item) => ({ item: String(item) })) });
  }

  @Get(":id")
  async find(@Param("id") id: string): Promise<Customer> {
    if (!this.ids.vin.is("Customer", id)) throw new BadRequestException("Expected a Customer ID");
    const customer = await this.customers.findOne({ where: { id }, relations: { orders: true } });
    if (!customer) throw new NotFoundException();
    return customer;
  }
}
