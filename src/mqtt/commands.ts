import type { HomeDirectory } from "../actions/dispatch.ts";
import type { Timers } from "../clock.ts";
import { shown } from "../input/faults.ts";
import { InputError } from "../input/input-error.ts";
import type { Log } from "../log.ts";
import { MINUTE_MS } from "../prices/time.ts";
import type { Connection } from "./connection.ts";
import type { Publisher } from "./publisher.ts";
import type { Topics } from "./topics.ts";

const MAX_COMMAND_BYTES = 64;
const MAX_WARNINGS_PER_MINUTE = 60;

interface Parts {
  readonly connection: Connection;
  readonly topics: Topics;
  readonly directory: HomeDirectory;
  readonly publisher: Publisher;
  readonly timers: Timers;
  readonly log: Log;
}

/** Applies the commands for numbers and switches. A bad one changes nothing, and the true state is sent again. */
export function listenForCommands({ connection, topics, directory, publisher, timers, log }: Parts): void {
  let warnings = { since: Number.NEGATIVE_INFINITY, count: 0 };
  const warn = (message: string) => {
    if (timers.elapsed() - warnings.since >= MINUTE_MS) warnings = { since: timers.elapsed(), count: 0 };
    if (++warnings.count <= MAX_WARNINGS_PER_MINUTE) log.warn(`Command ignored: ${message}`);
  };

  connection.on(topics.command("+", "+"), ({ wildcards: [slug, key = ""], payload, retained }) => {
    if (retained) return warn(`${shown(key)} was retained on the broker, so it may be old`);
    const home = directory.homes.find((each) => each.slug === slug);
    if (!home) return warn(`there is no home ${shown(slug)}`);
    try {
      if (payload.length > MAX_COMMAND_BYTES)
        throw new InputError(`${shown(key)}: longer than ${MAX_COMMAND_BYTES} bytes`);
      home.overrides.apply(new Map([[key, payload.toString()]]), timers.now());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`${slug}: ${error.message}`);
    }
    publisher.repeat(home.id, key);
    timers.wake();
  });
}
