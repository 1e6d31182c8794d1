import type { Socket } from "node:net";
import { Agent, buildConnector, WebSocket } from "undici";
import * as z from "zod";
import type { Clock } from "../../base/clock.ts";
import { SECOND_MS } from "../../core/time/time.ts";
import { LinkError } from "./link-error.ts";
import type { LinkRoute } from "./route.ts";

const LOGIN_MS = 60 * SECOND_MS;

const greetingSchema = z.object({ type: z.enum(["auth_required", "auth_ok", "auth_invalid"]) });

export const noAnswer = (): LinkError => new LinkError("Home Assistant does not answer");

/** A WebSocket to Home Assistant. The library's own would log in by real timers, and needs a global `WebSocket`. */
export class Wire {
  readonly socket: WebSocket;
  readonly #token: string;
  #tcp: Socket | undefined;
  #cut = false;

  constructor({ url, socketPath, token }: LinkRoute) {
    const connect = buildConnector({});
    const dispatcher = new Agent({
      connect: (options, done) =>
        connect(options, (...outcome) => {
          this.#tcp = outcome[1] ?? undefined;
          done(...outcome);
          if (this.#cut) this.#tcp?.destroy();
        }),
    });
    this.#token = token;
    this.socket = new WebSocket(`${url.replace(/^http/, "ws")}${socketPath}`, { dispatcher });
  }

  /** Call it at once. Throws a `LinkError`, with status 401 for a rejected token. */
  logIn(clock: Clock): Promise<void> {
    const { socket } = this;
    return new Promise((resolve, reject) => {
      const end = (error?: LinkError) => {
        cancel();
        Object.assign(socket, { onmessage: null, onerror: null, onclose: null });
        if (!error) return resolve();
        this.cut();
        reject(error);
      };
      const giveUp = () => end(noAnswer());
      const cancel = clock.after(LOGIN_MS, giveUp);
      socket.onerror = giveUp;
      socket.onclose = giveUp;
      socket.onmessage = ({ data }) => {
        try {
          const { type } = greetingSchema.parse(JSON.parse(data));
          if (type === "auth_required") socket.send(JSON.stringify({ type: "auth", access_token: this.#token }));
          else end(type === "auth_ok" ? undefined : new LinkError("Home Assistant refused the add-on's login", 401));
        } catch {
          end(new LinkError("what answers is not Home Assistant"));
        }
      };
    });
  }

  /** `close` alone would wait for ever for the farewell of a peer that is gone. */
  cut(): void {
    this.#cut = true;
    this.socket.close();
    this.#tcp?.destroy();
  }
}
