import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer } from "node:net";

/** Below the ports that systems hand to `listen(0)` and to outgoing connections, and above those that fetch refuses. */
const RANGE = [12_000, 32_000];

const opens = (opening) =>
  once(opening, "listening").then(
    () => true,
    () => false,
  );

/**
 * A TCP port that stays free until its user binds it, and while that restarts. The UDP port of the same number is held
 * until this process ends, which keeps every other caller off it.
 */
export async function freePort() {
  for (;;) {
    const port = randomInt(...RANGE);
    const claim = createSocket("udp4").unref().bind(port, "127.0.0.1");
    if (await opens(claim)) {
      const probe = createServer().listen(port, "127.0.0.1");
      if (await opens(probe)) return once(probe.close(), "close").then(() => port);
    }
    claim.close();
  }
}
