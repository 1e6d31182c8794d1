// Who may use the page. It has no login of its own.
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";
import { Refusal } from "./reply.ts";

/** Where the Supervisor's ingress proxy connects from. */
export const INGRESS_PEER = "172.30.32.2";
export const EVERY_ADDRESS = ["0.0.0.0", "::"];

/** Throws a `Refusal`. */
export type Guard = (request: IncomingMessage, path: string) => void;

const isLoopback = (host: string) =>
  host === "localhost" || host === "::1" || (isIP(host) === 4 && host.startsWith("127."));

/** Home Assistant has checked the login. The container's health check comes from loopback. */
export const ingressGuard =
  (ingressPeer: string): Guard =>
  ({ socket }, path) => {
    const peer = (socket.remoteAddress ?? "").replace(/^::ffff:/, "");
    if (peer === ingressPeer || (path === "/health" && isLoopback(peer))) return;
    throw new Refusal(403, "Open this page through Home Assistant");
  };

/** A foreign site can point a name of its own at us, but it cannot pose as an address. */
function isOwnName(name: string, listeningOn: string): boolean {
  if (name === listeningOn || isLoopback(name)) return true;
  if (isLoopback(listeningOn)) return false;
  const machine = hostname().toLowerCase();
  return isIP(name) !== 0 || name === machine || name === `${machine}.local`;
}

const urlOf = (text: string) => (URL.canParse(text) ? new URL(text) : undefined);

/** Keeps other sites that are open in the user's browser from reading or changing anything. */
export const hostGuard =
  (listeningOn: string): Guard =>
  ({ headers: { host = "", origin } }) => {
    const asked = urlOf(`http://${host}`);
    if (!asked || !isOwnName(asked.hostname.replace(/^\[|\]$/g, ""), listeningOn.toLowerCase())) {
      throw new Refusal(403, "Unknown host name. Open this page by its IP address, or by the name in web.host");
    }
    if (origin !== undefined && urlOf(origin)?.host !== asked.host) {
      throw new Refusal(403, "Requests from other sites are refused");
    }
  };
