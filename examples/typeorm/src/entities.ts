import { VinPrimaryColumn } from "@vin-id/typeorm";
import { Column, Entity, ManyToOne, OneToMany, type Relation } from "typeorm";

/** Each entity's type is its own name in the registry. */
abstract class Model {
  @VinPrimaryColumn() id!: string;
}

@Entity("customers")
export class Customer extends Model {
  @Column({ unique: true }) email!: string;

  @OneToMany(
    () => Order,
    (order) => order.customer,
    { cascade: ["insert"] },
  )
  orders!: Relation<Order>[];
}

@Entity("orders")
export class Order extends Model {
  @Column() item!: string;

  @ManyToOne(
    () => Customer,
    (customer) => customer.orders,
    { nullable: false },
  )
  customer!: Relation<Customer>;
}
