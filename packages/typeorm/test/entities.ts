import { VinColumn, VinPrimaryColumn, vinColumn, vinPrimaryColumn } from "@vin-id/typeorm";
import {
  ChildEntity,
  Column,
  CreateDateColumn,
  DeleteDateColumn,
  Entity,
  EntitySchema,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  PrimaryColumn,
  RelationId,
  TableInheritance,
  Tree,
  TreeChildren,
  TreeParent,
  Unique,
} from "typeorm";

export const types = {
  User: 1,
  Post: 2,
  Tag: 3,
  Folder: 4,
  Page: 5,
  Animal: 6,
  Line: 7,
  Note: 8,
  Vote: 9,
  Receipt: 10,
};

abstract class Base {
  @VinPrimaryColumn() id;
}

@Entity("users")
export class User extends Base {
  @Column("varchar", { unique: true }) email;
  @Column("varchar", { default: "nobody" }) name;
  @CreateDateColumn() createdAt;
  @DeleteDateColumn() deletedAt;
  @OneToMany(
    () => Post,
    (post) => post.author,
    { cascade: true },
  )
  posts;
  @OneToOne(
    () => Profile,
    (profile) => profile.user,
    { cascade: true },
  )
  profile;
}

@Entity("posts")
export class Post extends Base {
  @Column("varchar") title;
  @ManyToOne(
    () => User,
    (user) => user.posts,
  )
  author;
  @RelationId((post) => post.author) authorId;
  @ManyToMany(() => Tag, { cascade: ["insert"] }) @JoinTable() tags;
}

@Entity()
export class Tag extends Base {
  @Column("int", { default: 3 }) weight;
  @Column("bigint", { nullable: true }) ownerId;
}

@Entity()
export class Profile {
  @PrimaryColumn("bigint") userId;
  @OneToOne(
    () => User,
    (user) => user.profile,
  )
  @JoinColumn()
  user;
}

@Entity()
@Unique(["post", "day"])
export class Vote extends Base {
  @ManyToOne(() => Post) post;
  @Column("date") day;
  @Column("int") score;
}

@Entity()
@Tree("closure-table")
export class Folder extends Base {
  @TreeParent() parent;
  @TreeChildren({ cascade: true }) children;
}

@Entity()
@Tree("materialized-path")
export class Page extends Base {
  @TreeParent() parent;
  @TreeChildren({ cascade: true }) children;
}

@Entity()
@TableInheritance({ column: { type: "varchar", name: "kind" } })
export class Animal extends Base {}

@ChildEntity()
export class Dog extends Animal {}

class LineKey {
  @PrimaryColumn("int") order;
  @VinPrimaryColumn("Line", { name: "no" }) number;
}

@Entity()
export class Line {
  @Column(() => LineKey) key;
  @VinColumn("Receipt", { nullable: true }) receipt;
}

export const Note = new EntitySchema({
  name: "Note",
  columns: { id: vinPrimaryColumn(), receipt: vinColumn("Receipt") },
});

export const entities = [User, Post, Tag, Profile, Vote, Folder, Page, Animal, Dog, Line, Note];
