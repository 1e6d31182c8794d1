// No test can cut the power, so this one watches the calls that reach the real file system.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import { DataFolder } from "../../../src/inputs/store/data-folder.ts";

const calls = vi.hoisted(() => []);

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const paths = new Map();
  const noted =
    (name) =>
    (target, ...rest) => {
      calls.push([name, paths.get(target) ?? target]);
      return fs[name](target, ...rest);
    };
  return {
    ...fs,
    openSync(path, ...rest) {
      const file = fs.openSync(path, ...rest);
      paths.set(file, path);
      return file;
    },
    writeFileSync: noted("writeFileSync"),
    fsyncSync: noted("fsyncSync"),
    renameSync: noted("renameSync"),
  };
});

it("syncs a draft before it replaces the file, and the folder after", () => {
  const folder = mkdtempSync(join(tmpdir(), "tibber-prices-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  new DataFolder(folder, {}).open("numbers", z.array(z.number()), []).save([1]);
  expect(calls.map(([name, path]) => `${name} ${path === folder ? "the folder" : basename(path)}`)).toEqual([
    "writeFileSync numbers.json.tmp",
    "fsyncSync numbers.json.tmp",
    "renameSync numbers.json.tmp",
    "fsyncSync the folder",
  ]);
});
