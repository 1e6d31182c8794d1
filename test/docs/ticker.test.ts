import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { TICKER_TOPICS } from "../../src/api/entities/ticker.ts";
import { SIGNALS } from "../../src/core/prices/signal.ts";
import { viewAt } from "../support/homes.ts";
import { sectionOf } from "../support/manual.ts";

const keys = Object.keys(TICKER_TOPICS[0].payload(viewAt({ now: "12:00" })));
const example = readFileSync(new URL("../../addon/esphome/price-ticker.yaml", import.meta.url), "utf8");
const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
const families = (names) => new Set(names.map((name) => name.replace(/\d/, "1")));

it("the manual lists the topic's keys", () => {
  const { rows } = sectionOf("ticker.md", "The topic");
  expect(families(rows.flatMap(({ Key }) => captured(Key, /`(\w+)`/g)))).toEqual(families(keys));
});

it("the ESPHome example reads only keys that the topic has", () => {
  const read = captured(example, /(?:x\[|text\(|number\()"(\w+)"[\]),]/g);
  expect(read).toContain("valid_until_unix");
  expect(keys).toEqual(expect.arrayContaining(read));
});

it("the manual and the example's LED know every signal", () => {
  expect(sectionOf("ticker.md", "The price signal").rows.map(({ State }) => State.slice(1, -1))).toEqual(SIGNALS);
  expect(captured(example, /band == "(\w+)"/g)).toEqual(SIGNALS);
});
