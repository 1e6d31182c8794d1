import { writeFileSync } from "node:fs";
import type { Service } from "../app/service.ts";
import { messageOf } from "../base/text/input-error.ts";

/**
 * Touches `file` now and after each cycle, so at least once a minute. The container's health check reads its age,
 * which needs neither a port nor a second Node.
 */
export function keepHeartbeat(service: Service, file: string): void {
  let warned = false;
  const beat = () => {
    try {
      writeFileSync(file, "\n");
    } catch (error) {
      if (!warned)
        service.parts.log.warn(`HEARTBEAT_FILE cannot be written, so the health check fails (${messageOf(error)})`);
      warned = true;
    }
  };
  beat();
  service.onCycle(beat);
}
