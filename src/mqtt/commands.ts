import type { HomeDirectory } from "../api/actions/dispatch.ts";
import { type Timers, tally } from "../base/clock.ts";
import type { Log } from "../base/log.ts";
import { shown } from "../base/text/faults.ts";
import { InputError } from "../base/text/input-error.ts";
import { MINUTE_MS } from "../core/time/time.ts";
import { BATTERY_SWITCH } from "../home/battery/status.ts";
import type { Home } from "../home/home.ts";
import { commanded } from "../home/overrides.ts";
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

const isOverride = ({ overrides }: Home, key: string) => overrides.controls.some((control) => control.key === key);

const isSteered = ({ schedules, battery }: Home, key: string) =>
  schedules.controlOf(key) !== undefined || (battery !== undefined && key === BATTERY_SWITCH);

/** Applies the commands for numbers, switches and times. A bad one changes nothing, and the true state is sent again. */
export function listenForCommands({ connection, topics, directory, publisher, timers, log }: Parts): void {
  const countWarning = tally(timers, MINUTE_MS);
  const warn = (message: string) => {
    if (countWarning() <= MAX_WARNINGS_PER_MINUTE) log.warn(`Command ignored: ${message}`);
  };

  // Each change is written to the data folder, so commands that arrive together are applied together.
  const pending = new Map<Home, Map<string, string>>();
  const applyPending = () => {
    const due = [...pending];
    pending.clear();
    for (const [home, commands] of due) {
      const now = timers.now();
      home.advance(now);
      home.overrides.apply(new Map([...commands].filter(([key]) => isOverride(home, key))), now);
      for (const [key, command] of commands) {
        if (!isOverride(home, key)) steer(home, key, command, now);
        publisher.repeat(home.id, key);
      }
    }
  };

  const steer = (home: Home, entityKey: string, command: string, now: number) => {
    const control = home.schedules.controlOf(entityKey);
    try {
      if (control) home.schedules.command(control.key, control.role, command, now);
      else if (entityKey === BATTERY_SWITCH) home.battery?.command(command);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`${home.slug}: ${shown(entityKey)}: ${error.message}`);
    }
  };

  connection.on(topics.command("+", "+"), ({ wildcards: [slug, key = ""], payload, retained }) => {
    if (retained) return warn(`${shown(key)} was retained on the broker, so it may be old`);
    const home = directory.homes.find((each) => each.slug === slug);
    if (!home) return warn(`there is no home ${shown(slug)}`);
    try {
      if (payload.length > MAX_COMMAND_BYTES)
        throw new InputError(`${shown(key)}: longer than ${MAX_COMMAND_BYTES} bytes`);
      const command = payload.toString();
      if (!isSteered(home, key)) commanded(home.overrides.controls, new Map([[key, command]]), timers.now());
      if (pending.size === 0) timers.run(new Promise(setImmediate).then(applyPending));
      const commands = pending.get(home) ?? new Map<string, string>();
      // The last for a key counts, in the order in which they came.
      commands.delete(key);
      pending.set(home, commands.set(key, command));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`${slug}: ${error.message}`);
      publisher.repeat(home.id, key);
      timers.wake();
    }
  });
}
