import { app } from "./app.js";
import { pool, prisma, vin } from "./db.js";

const port = Number(process.env.PORT ?? 3000);
const server = app.listen(port, "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`Listening on http://127.0.0.1:${port}`);
});

process.once("SIGTERM", () => {
  server.close(async () => {
    await vin.close();
    await prisma.$disconnect();
    await pool.end();
  });
});
