import { once } from "node:events";
import type { Server } from "node:net";

export const LOOPBACK = "127.0.0.1";

/** Gives the port that it listens on; 0 takes any free one. Without a host it listens on every address. */
export async function listen(server: Server, port: number, host: string | undefined): Promise<number> {
  await once(server.listen(port, host), "listening");
  const address = server.address();
  return typeof address === "object" && address ? address.port : port;
}
