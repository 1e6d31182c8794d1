import { expect, it } from "vitest";
import { generalOptions } from "../../../src/inputs/options/schema.ts";
import { settingsSchema } from "../../../src/inputs/settings/settings.ts";
import { SOURCES } from "../../../src/inputs/sources/list.ts";

it("no source takes the key of another option", () => {
  const keys = [generalOptions, settingsSchema.shape, ...SOURCES.map(({ options }) => options)].flatMap(Object.keys);
  expect(keys).toContain("spot_homes");
  expect(keys.filter((key, index) => keys.indexOf(key) < index)).toEqual([]);
});
