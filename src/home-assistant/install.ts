import type { Clock } from "../clock.ts";
import type { Store } from "../store/store.ts";
import { BlueprintShelf } from "./install-blueprints.ts";
import { type InstallPlan, isWritable } from "./install-plan.ts";
import { InstallRecord } from "./install-record.ts";
import { ScriptShelf } from "./install-scripts.ts";
import { withSocket } from "./install-socket.ts";
import type { Supervisor } from "./supervisor.ts";

interface Parts {
  readonly supervisor: Supervisor;
  readonly store: Store;
  readonly clock: Clock;
  /** Configurations by script id. */
  readonly scripts: () => Readonly<Record<string, object>>;
  /** YAML by path below blueprints/automation. */
  readonly blueprints: () => Readonly<Record<string, string>>;
}

type Shelves = readonly [ScriptShelf, BlueprintShelf];

async function inspect([scripts, blueprints]: Shelves): Promise<InstallPlan> {
  const { items, notLoaded } = await scripts.inspect();
  return { items: [...items, ...(await blueprints.inspect())], notLoaded };
}

/** Puts our scripts and blueprints into Home Assistant. Its methods throw a `SupervisorError`. */
export class Installer {
  readonly #parts: Parts;
  readonly #record: InstallRecord;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#record = new InstallRecord(parts.store);
  }

  /** What is there, and so what `install` would write. */
  plan(): Promise<InstallPlan> {
    return this.#inTurn(inspect);
  }

  /** Writes those of the `agreed` ids that are still new or outdated, and tells how things stand after it. */
  install(agreed: readonly string[]): Promise<InstallPlan> {
    return this.#inTurn(async (shelves) => {
      const [scripts, blueprints] = shelves;
      const due = (await inspect(shelves)).items.filter((item) => isWritable(item) && agreed.includes(item.id));
      await scripts.write(due.filter(({ kind }) => kind === "script").map(({ id }) => id));
      await blueprints.write(due.filter(({ kind }) => kind === "blueprint"));
      return inspect(shelves);
    });
  }

  #inTurn(work: (shelves: Shelves) => Promise<InstallPlan>): Promise<InstallPlan> {
    const { supervisor, clock, scripts, blueprints } = this.#parts;
    const done = this.#queue.then(() =>
      withSocket(supervisor, clock, (send) =>
        work([
          new ScriptShelf(supervisor, this.#record, scripts()),
          new BlueprintShelf(send, this.#record, blueprints()),
        ]),
      ),
    );
    this.#queue = done.catch(() => {});
    return done;
  }
}
