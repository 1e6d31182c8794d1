import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { keepHeartbeat } from "../../src/cli/heartbeat.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { scratchFolder, startWorld } from "../support/service.ts";

describe("the heartbeat", () => {
  it("comes at once, and then each minute although Tibber rejects us and there is no broker", async () => {
    const world = await startWorld({ options: { access_token: "wrong", mqtt: { url: "" } } });
    const file = join(scratchFolder(), "heartbeat");
    keepHeartbeat(world.service, file);
    for (let minute = 0; minute < 5; minute++) {
      expect(existsSync(file)).toBe(true);
      rmSync(file);
      await world.pass(MINUTE_MS);
    }
    expect(world.logged(/No MQTT broker/)).not.toEqual([]);
    expect(world.logged(/rejected the access token/)).not.toEqual([]);
  });

  it("warns once of a file that cannot be written, and stops nothing", async () => {
    const world = await startWorld({ now: "10:10" });
    keepHeartbeat(world.service, join(scratchFolder(), "missing", "heartbeat"));
    await world.runUntil("10:15");
    expect(world.logged(/HEARTBEAT_FILE cannot be written.*ENOENT/)).toHaveLength(1);
    await expect.poll(() => world.state("current_interval_price").attributes.timestamp).toContain("10:15");
  });
});
