import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { at } from "../../support/homes.ts";
import { PARTS } from "./parts.ts";
import { makeFolder, removeFolder } from "./processes.ts";

/**
 * A running wall clock that a test can set, shared by every process started with its `env`.
 * Timers run on the monotonic clock, which stays real: a jump brings no time trigger or delay
 * that Home Assistant has already armed any closer.
 */
export function startClock(time) {
  const folder = makeFolder("clock");
  const file = join(folder, "offset");
  let offsetMs = 0;

  /** Takes epoch milliseconds or a Berlin time, as `at` does. */
  function set(to) {
    offsetMs = at(to) - Date.now();
    // Replaced in one step, since the other processes read it at any moment.
    writeFileSync(`${file}.new`, `${offsetMs < 0 ? "" : "+"}${(offsetMs / 1000).toFixed(3)}\n`);
    renameSync(`${file}.new`, file);
  }

  set(time);
  return {
    now: () => Date.now() + offsetMs,
    set,
    env: {
      LD_PRELOAD: PARTS.faketime.path,
      FAKETIME_TIMESTAMP_FILE: file,
      FAKETIME_NO_CACHE: "1",
      FAKETIME_DONT_FAKE_MONOTONIC: "1",
      FAKETIME_FORCE_MONOTONIC_FIX: "0",
      NO_FAKE_STAT: "1",
    },
    close: () => removeFolder(folder),
  };
}
