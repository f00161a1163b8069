import { Controller, Get, ServiceUnavailableException } from "@nestjs/common";
import type { VinStatus } from "@vin-id/core";
import { Ids } from "./ids";

@Controller("health")
export class HealthController {
  constructor(private readonly ids: Ids) {}

  /** On its reserve the generator still gives IDs, so that is a reason to alert but not to take the app out. */
  @Get()
  async check(): Promise<VinStatus> {
    const { vin } = this.ids;
    return vin.ready().then(vin.status, () => Promise.reject(new ServiceUnavailableException(vin.status())));
  }
}
