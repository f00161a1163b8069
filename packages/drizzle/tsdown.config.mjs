import { library } from "../../tsdown.base.mjs";

export default library(["src/index.ts", "src/pg.ts", "src/mysql.ts", "src/sqlite.ts"]);
