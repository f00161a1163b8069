import { contractOn, url } from "./contract.ts";

contractOn("a Redis URL, through ioredis 6", url);
