import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ORDER } from "../../.dependency-cruiser.js";
import { ROOT, readText } from "../packaging/repository.ts";

const boxes = [...readText("docs/architecture.md").matchAll(/^(?:│ )?([a-z-]+\/|main\.ts) +([^│\n]*)/gm)];

it("pictures every entry of src/, in the order that is checked", () => {
  const names = boxes.map(([, name]) => name);
  expect(names).toEqual([...new Set(ORDER.map((part) => part.replace(/\/.*/, "/")))]);
  expect(names.map((name) => name.replace("/", "")).sort()).toEqual(readdirSync(join(ROOT, "src")).sort());
  expect(names.length).toBeLessThanOrEqual(12);
});

it("pictures the folders within each, in their order", () => {
  for (const [, name, text] of boxes) {
    const inner = ORDER.filter((part) => part.startsWith(name)).map((part) => part.split("/")[1] || expect.any(String));
    expect(text.split(" › ").map((each) => each.split(" ")[0])).toEqual(inner);
  }
});
