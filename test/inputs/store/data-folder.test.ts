import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import * as z from "zod";
import { DataFolder } from "../../../src/inputs/store/data-folder.ts";
import { scratchFolder } from "../../support/service.ts";

function opened(folder) {
  const log = [];
  const store = new DataFolder(folder, { info: (line) => log.push(line), warn: (line) => log.push(line) });
  return { store, log, numbers: store.open("numbers", z.array(z.number()), []) };
}

it("keeps a value across runs, in a folder that it creates, readable by the owner alone", () => {
  const folder = join(scratchFolder(), "new");
  opened(folder).numbers.save([1, 2]);
  expect(opened(folder).numbers.value).toEqual([1, 2]);
  expect(readdirSync(folder)).toEqual(["numbers.json"]);
  expect(statSync(join(folder, "numbers.json")).mode & 0o077).toBe(0);
});

it("writes only on change", () => {
  const folder = scratchFolder();
  const { numbers } = opened(folder);
  numbers.save([1]);
  rmSync(join(folder, "numbers.json"));
  numbers.save([1]);
  expect(readdirSync(folder)).toEqual([]);
});

it.each([
  ["cut off", '{"format":"tibber-prices","version":1,"data":[1,'],
  ["empty", ""],
  ["foreign", '{"version":7}'],
  ["of the wrong shape", '{"format":"tibber-prices","version":1,"data":["a"]}'],
])("sets a file that is %s aside, and never overwrites what it set aside", (_kind, text) => {
  const folder = scratchFolder();
  for (const aside of ["numbers.json.unreadable", "numbers.json.unreadable-2"]) {
    writeFileSync(join(folder, "numbers.json"), text);
    const { store, numbers, log } = opened(folder);
    numbers.save([5]);
    expect(readFileSync(join(folder, aside), "utf8")).toBe(text);
    expect(log).toEqual([expect.stringContaining(`set aside as ${aside}`)]);
    expect(store.faults).toMatchObject([{ kind: "set_aside" }]);
  }
  expect(opened(folder).numbers.value).toEqual([5]);
});

it("leaves a newer version's file as it is", () => {
  const folder = scratchFolder();
  const text = '{"format":"tibber-prices","version":2,"data":{"new":true}}';
  writeFileSync(join(folder, "numbers.json"), text);
  const { store, numbers } = opened(folder);
  numbers.save([5]);
  expect([numbers.value, readFileSync(join(folder, "numbers.json"), "utf8")]).toEqual([[5], text]);
  expect(store.faults).toMatchObject([{ kind: "newer_version" }]);
});

it("carries on from memory while it cannot write, and catches up later", () => {
  const folder = scratchFolder();
  const { store, numbers, log } = opened(folder);
  numbers.save([1]);
  mkdirSync(join(folder, "numbers.json.tmp"));
  numbers.save([2]);
  numbers.save([3]);
  expect([numbers.value, opened(folder).numbers.value]).toEqual([[3], [1]]);
  expect(log).toEqual([expect.stringContaining("cannot be written (EISDIR")]);

  rmSync(join(folder, "numbers.json.tmp"), { recursive: true });
  store.flush();
  expect([opened(folder).numbers.value, store.faults]).toEqual([[3], []]);
});
