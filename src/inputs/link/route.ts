import type { Server } from "./rest.ts";
import type { Supervisor } from "./supervisor.ts";

/** The way to Home Assistant. */
export interface LinkRoute extends Server {
  /** False through the Supervisor. */
  readonly direct: boolean;
  readonly apiPath: string;
  readonly socketPath: string;
}

export const routeThrough = ({ server }: Supervisor): LinkRoute => ({
  ...server,
  direct: false,
  apiPath: "/core/api",
  socketPath: "/core/websocket",
});

export const routeTo = (url: string, token: string): LinkRoute => ({
  name: "Home Assistant",
  url,
  token,
  direct: true,
  apiPath: "/api",
  socketPath: "/api/websocket",
});
