// No test can cut the power, so this one watches the calls that reach the real file system.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { basename } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import { DataFolder } from "../../../src/inputs/store/data-folder.ts";
import { scratchFolder } from "../../support/service.ts";

function watchCalls(names) {
  const calls = [];
  const opened = vi.spyOn(fs, "openSync");
  const pathOf = (file) => opened.mock.calls[opened.mock.results.findLastIndex(({ value }) => value === file)]?.[0];
  for (const name of names) {
    const real = fs[name];
    vi.spyOn(fs, name).mockImplementation((target, ...rest) => {
      calls.push([name, pathOf(target) ?? target]);
      return real(target, ...rest);
    });
  }
  syncBuiltinESMExports();
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
  return calls;
}

it("syncs a draft before it replaces the file, and the folder after", () => {
  const folder = scratchFolder();
  const calls = watchCalls(["writeFileSync", "fsyncSync", "renameSync"]);
  new DataFolder(folder, {}).open("numbers", z.array(z.number()), []).save([1]);
  expect(calls.map(([name, path]) => `${name} ${path === folder ? "the folder" : basename(path)}`)).toEqual([
    "writeFileSync numbers.json.tmp",
    "fsyncSync numbers.json.tmp",
    "renameSync numbers.json.tmp",
    "fsyncSync the folder",
  ]);
});
