import { expect, it } from "vitest";
import { ACTIONS } from "../../src/api/actions/catalogue.ts";
import { readText } from "../packaging/repository.ts";

const sections = readText("docs/actions.md").split(/^## /m);

it.each(ACTIONS)("describes $name in its own section, with its response and each field", ({ name, parameters }) => {
  const section = sections.find((each) => each.startsWith(`${name}\n`));
  const fields = [...section.matchAll(/^\| `(\w+)`/gm)].map(([, key]) => key);
  expect(fields.sort()).toEqual(Object.keys(parameters.shape).sort());
  expect(section).toMatch(/^The response /m);
});
