// Files built to exhaust a parser, given to the bundle with its heap capped. The test's own timeout caps the time.
import { expect, it } from "vitest";
import { runBundle, scratchFile } from "../../support/bundle.ts";

const CAPPED = { NODE_OPTIONS: "--max-old-space-size=192" };
const MEBIBYTE = 2 ** 20;
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const laughs = `a0: &a0 [x, x]\n${lines(40, (index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]`)}`;

it.each([
  ["too large", () => " ".repeat(MEBIBYTE), /larger than the limit/],
  ["brackets without end", () => "[".repeat(200_000), /nested deeper/],
  ["lists within lists", () => "- ".repeat(100_000), /nested deeper/],
  ["aliases that double", () => laughs, /not valid YAML/],
  ["an alias within itself", () => "homes: &a [*a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a, *a]", /not valid/],
  ["thousands of keys", () => lines(25_000, (index) => `k${index}: 1`), /unknown key|more than the limit/],
  ["thousands of rows", () => `fees: [${"{},".repeat(60_000)}]`, /at most 500|more than the limit/],
])("an options file that is %s is refused", async (_kind, content, cause) => {
  const { code, stderr } = await runBundle(["--options", scratchFile(content())], CAPPED).ended;
  expect([code, stderr.length < 20_000, stderr]).toEqual([2, true, expect.stringMatching(cause)]);
});

it.each([
  ["too large", () => Buffer.alloc(17 * MEBIBYTE, "1,"), /larger than the limit of \d+ MiB/],
  ["one long line", () => `starts_at,total\n${",".repeat(7 * MEBIBYTE)}`, /line 2: longer than the limit/],
  ["millions of lines", () => `starts_at,total\n${",\n".repeat(3 * MEBIBYTE)}`, /more than the limit of \d+ lines/],
  ["a quote without end", () => `starts_at,total\n"${`${"x".repeat(4000)}\n`.repeat(1500)}`, /not valid CSV/],
  ["brackets without end", () => `{"data":${"[".repeat(7 * MEBIBYTE)}`, /more than the limit/],
  [
    "millions of empty rows",
    () => `{"data":{"viewer":{"homes":[${"{},".repeat(2 * MEBIBYTE)}{}]}}}`,
    /more than the limit/,
  ],
])("a price file that is %s is refused", async (_kind, content, cause) => {
  const { code, stderr } = await runBundle(["replay", "--at", "2026-01-12", "--prices", scratchFile(content())], CAPPED)
    .ended;
  expect([code, stderr]).toEqual([2, expect.stringMatching(cause)]);
});
