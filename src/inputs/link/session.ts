import { Connection, type HaWebSocket } from "home-assistant-js-websocket";
import * as z from "zod";
import type { Cancel, Timers } from "../../base/clock.ts";
import { SECOND_MS } from "../../core/time/time.ts";
import { LinkError } from "./link-error.ts";
import { PATIENCE_MS } from "./rest.ts";
import { noAnswer, type Wire } from "./wire.ts";

/** Together they find a dead connection within a minute. */
const SILENCE_MS = 40 * SECOND_MS;
const PONG_MS = 20 * SECOND_MS;

const refusalSchema = z.object({ message: z.string(), code: z.coerce.string().optional() });

export type Command = { readonly type: string } & Record<string, unknown>;

/** A logged-in connection, until it is lost or has had no use for a while. Its methods throw a `LinkError`. */
export class LinkSession {
  /** Called once, however it ends. */
  onEnd: ((cause: LinkError) => void) | undefined;
  readonly #wire: Wire;
  readonly #timers: Timers;
  readonly #connection: Connection;
  readonly #waiting = new Set<(error: LinkError) => void>();
  #subscriptions = 0;
  #heardAt: number;
  #cancelWatch: Cancel | undefined;
  #ended = false;

  constructor(wire: Wire, timers: Timers) {
    this.#wire = wire;
    this.#timers = timers;
    this.#heardAt = timers.elapsed();
    this.#connection = new Connection(this.#librarySocket(), { setupRetry: 0, createSocket: () => Promise.reject() });
    wire.socket.onclose = () => this.end(new LinkError("Home Assistant has hung up"));
    this.#watchSilence();
  }

  get ended(): boolean {
    return this.#ended;
  }

  async send<T extends z.ZodType>(command: Command, schema: T): Promise<z.output<T>> {
    const result = await this.#answer(command.type, () => this.#connection.sendMessagePromise({ ...command }));
    const parsed = schema.safeParse(result);
    if (!parsed.success) throw new LinkError(`Home Assistant's answer to ${command.type} is malformed`);
    return parsed.data;
  }

  /** Resolves after the first event, with a function that ends the subscription. If `onEvent` throws, the session ends. */
  async subscribe(command: Command, onEvent: (event: unknown, first: boolean) => void): Promise<() => Promise<void>> {
    let heard: (() => void) | undefined;
    const firstEvent = new Promise<void>((resolve) => {
      heard = resolve;
    });
    const hear = (event: unknown) => {
      onEvent(event, heard !== undefined);
      heard?.();
      heard = undefined;
    };
    const [unsubscribe] = await this.#answer(command.type, () =>
      Promise.all([this.#connection.subscribeMessage(hear, { ...command }), firstEvent]),
    );
    this.#subscriptions++;
    return () => {
      this.#subscriptions--;
      return this.#answer("unsubscribe_events", unsubscribe);
    };
  }

  end(cause = noAnswer()): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#cancelWatch?.();
    this.#wire.cut();
    for (const fail of this.#waiting) fail(cause);
    this.onEnd?.(cause);
  }

  /** The library hears of no close, which it would answer by reconnecting on real timers, and may not throw unseen. */
  #librarySocket(): HaWebSocket {
    const { socket } = this.#wire;
    const addEventListener = (type: string, listener: (event: unknown) => void) => {
      if (type !== "message") return;
      socket.onmessage = (event) => {
        this.#heardAt = this.#timers.elapsed();
        try {
          if (!this.#ended) listener(event);
        } catch {
          this.end(new LinkError("a message from Home Assistant is malformed"));
        }
      };
    };
    const { OPEN } = socket;
    const send = (text: string) => socket.send(text);
    return { OPEN, readyState: OPEN, send, addEventListener } as unknown as HaWebSocket;
  }

  #answer<T>(type: string, ask: () => Promise<T>, limitMs = PATIENCE_MS): Promise<T> {
    if (this.#ended) return Promise.reject(noAnswer());
    return new Promise((resolve, reject) => {
      const finish = () => {
        cancel();
        this.#waiting.delete(fail);
      };
      const fail = (error: LinkError) => {
        finish();
        reject(error);
      };
      const cancel = this.#timers.after(limitMs, () => fail(noAnswer()));
      this.#waiting.add(fail);
      ask().then(
        (result) => {
          finish();
          resolve(result);
        },
        (refusal) => {
          const { message = "no reason given", code } = refusalSchema.safeParse(refusal).data ?? {};
          fail(new LinkError(`Home Assistant refused ${type}: ${message}`, 400, code));
        },
      );
    });
  }

  #watchSilence(): void {
    if (this.#ended) return;
    const timers = this.#timers;
    const leftMs = this.#heardAt + SILENCE_MS - timers.elapsed();
    if (leftMs > 0) this.#cancelWatch = timers.after(leftMs, () => this.#watchSilence());
    else if (this.#subscriptions + this.#waiting.size === 0) this.end();
    else {
      const pong = this.#answer("ping", () => this.#connection.ping(), PONG_MS);
      timers.watch(
        pong.then(
          () => this.#watchSilence(),
          () => this.end(),
        ),
      );
    }
  }
}
