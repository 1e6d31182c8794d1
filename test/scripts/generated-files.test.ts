import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GENERATED_FILES, inRepository } from "../../scripts/generated-files.ts";

test.each(Object.keys(GENERATED_FILES))("%s is up to date (npm run generate)", (path) => {
  expect(readFileSync(inRepository(path), "utf8")).toBe(GENERATED_FILES[path]());
});
