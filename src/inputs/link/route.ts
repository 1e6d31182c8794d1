import type { Server } from "./rest.ts";
import type { Supervisor } from "./supervisor.ts";

/** The way to Home Assistant. */
export interface Route extends Server {
  /** False through the Supervisor. */
  readonly direct: boolean;
  readonly apiPath: string;
  readonly socketPath: string;
}

export const routeThrough = ({ server }: Supervisor): Route => ({
  ...server,
  direct: false,
  apiPath: "/core/api",
  socketPath: "/core/websocket",
});

export const routeTo = (url: string, token: string): Route => ({
  name: "Home Assistant",
  url,
  token,
  direct: true,
  apiPath: "/api",
  socketPath: "/api/websocket",
});
