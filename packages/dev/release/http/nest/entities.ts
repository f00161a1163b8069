import { VinPrimaryColumn } from "@vin-id/typeorm";
import { Column, Entity } from "typeorm";

@Entity("users")
export class User {
  @VinPrimaryColumn() id!: string;
  @Column({ type: "bigint", nullable: true }) invitedBy!: string;
}

@Entity("visits")
export class Visit {
  @VinPrimaryColumn() id!: string;
}
