import { expect, test } from "vitest";
import { GENERATED_FILES, textOf } from "../../scripts/generated-files.ts";

test.each(Object.keys(GENERATED_FILES))("%s is up to date (npm run generate)", (path) => {
  expect(textOf(path)).toBe(GENERATED_FILES[path]());
});
