import { Controller, Get, ServiceUnavailableException } from "@nestjs/common";
import type { VinStatus } from "@vin-id/core";
import { Ids } from "./ids";

@Controller("health")
export class HealthController {
  constructor(private readonly ids: Ids) {}

  /** On its reserve the generator still gives IDs, so that is a reason to alert but not to take the app out. */
  @Get()
  async check(): Promise<VinStatus> {
    // Connects if nothing has needed an ID yet. A failure shows in the status.
    await this.ids.vin.ready().catch(() => {});
    const status = this.ids.vin.status();
    if (status.state !== "ready" && status.state !== "reserve") throw new ServiceUnavailableException(status);
    return status;
  }
}
