import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import type { Log } from "../../base/log.ts";
import { messageOf } from "../../base/text/input-error.ts";
import { readAtMost } from "../../base/text/text-file.ts";
import type { Store, Stored, StoreFault } from "./store.ts";

const FORMAT = "tibber-prices";
const STORE_VERSION = 1;
const MAX_FILE_BYTES = 8 * 2 ** 20;

const envelope = z.object({ format: z.literal(FORMAT), version: z.int().min(1), data: z.unknown().optional() });

const serialise = (data: unknown) => `${JSON.stringify({ format: FORMAT, version: STORE_VERSION, data })}\n`;

function synced(path: string, flags: string, write?: (file: number) => void): void {
  const file = openSync(path, flags, 0o600);
  try {
    write?.(file);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** After a crash or power cut the file holds the old text or the new, never a mix. */
function writeAtomically(folder: string, name: string, text: string): void {
  mkdirSync(folder, { recursive: true });
  const draft = join(folder, `${name}.tmp`);
  try {
    synced(draft, "w", (file) => writeFileSync(file, text));
    renameSync(draft, join(folder, name));
  } catch (error) {
    // A half-written draft would only fill a full disk further.
    if (statSync(draft, { throwIfNoEntry: false })?.isFile()) rmSync(draft);
    throw error;
  }
  if (process.platform !== "win32") synced(folder, "r");
}

/** Versioned JSON files, written only when they change, since the folder is often on an SD card. */
export class DataFolder implements Store {
  readonly #folder: string;
  readonly #log: Log;
  readonly #faults = new Map<string, StoreFault>();
  readonly #unwritten = new Map<string, string>();
  /** Files that we could not read and could not or must not move: never overwritten. */
  readonly #untouchable = new Set<string>();

  constructor(folder: string, log: Log) {
    this.#folder = folder;
    this.#log = log;
  }

  get faults(): StoreFault[] {
    return [...this.#faults.values()];
  }

  open<T>(name: string, schema: z.ZodType<T>, initial: T): Stored<T> {
    const file = `${name}.json`;
    const stored = {
      value: this.#read(file, schema) ?? initial,
      save: (value: T) => {
        const text = serialise(value);
        const changed = text !== serialise(stored.value);
        stored.value = value;
        if (changed && !this.#untouchable.has(file)) this.#write(file, text);
      },
    };
    return stored;
  }

  flush(): void {
    for (const [file, text] of this.#unwritten) this.#write(file, text);
  }

  #write(file: string, text: string): void {
    try {
      writeAtomically(this.#folder, file, text);
      if (!this.#unwritten.delete(file)) return;
      this.#faults.delete(file);
      this.#log.info(`Data folder: ${file} is being saved again`);
    } catch (error) {
      if (!this.#unwritten.has(file)) {
        this.#report("unwritable", file, `cannot be written (${messageOf(error)}); carrying on from memory`);
      }
      this.#unwritten.set(file, text);
    }
  }

  #read<T>(file: string, schema: z.ZodType<T>): T | undefined {
    const path = join(this.#folder, file);
    if (!existsSync(path)) return undefined;
    try {
      const bytes = readAtMost(path, MAX_FILE_BYTES);
      if (!bytes) throw new Error("far too large");
      const { version, data } = envelope.parse(JSON.parse(bytes.toString()));
      if (version <= STORE_VERSION) return schema.parse(data);
      this.#untouchable.add(file);
      const detail = `was written by a newer version (format ${version}) and is left as it is; update the add-on, or delete the file`;
      this.#report("newer_version", file, detail);
    } catch (error) {
      if (error instanceof z.ZodError) this.#setAside(file, "is not a file of ours, or is damaged");
      else
        this.#setAside(
          file,
          error instanceof SyntaxError ? "is cut off or damaged" : `cannot be read (${messageOf(error)})`,
        );
    }
    return undefined;
  }

  #setAside(file: string, cause: string): void {
    let aside = `${file}.unreadable`;
    for (let count = 2; existsSync(join(this.#folder, aside)); count++) aside = `${file}.unreadable-${count}`;
    try {
      renameSync(join(this.#folder, file), join(this.#folder, aside));
      this.#report("set_aside", file, `${cause}; set aside as ${aside}`);
    } catch (error) {
      this.#untouchable.add(file);
      this.#report(
        "unwritable",
        file,
        `${cause}, and cannot be set aside (${messageOf(error)}); carrying on from memory`,
      );
    }
  }

  #report(kind: StoreFault["kind"], file: string, detail: string): void {
    this.#faults.set(file, { kind, file, detail });
    this.#log.warn(`Data folder: ${file} ${detail}`);
  }
}
