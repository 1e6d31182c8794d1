import { expect, it } from "vitest";
import { attributeLists } from "../../scripts/attribute-lists.ts";

it("keeps a short list in its cell, gives a long one once, and a similar one by its difference", () => {
  const rows = ["a b", "a b c d e f", "a b c d e f", "a b c d e g", "**a** b c d e f"].map((row) => row.split(" "));
  const { cells, below } = attributeLists(rows);
  expect(cells).toEqual(["a, b", "list A", "list A", "list B", "list C"]);
  expect(below.split("\n")).toEqual([
    "- List A: a, b, c, d, e, f",
    "- List B: as list A; with g; without f",
    "- List C: **a**, b, c, d, e, f",
  ]);
});
