import { scenarios } from "../../src/fleet/scenarios.ts";
import { SHORT, survives } from "../real-faults.ts";

survives(Object.keys(scenarios).filter((name) => !SHORT.includes(name)));
