import { expect, it } from "vitest";
import { readText, repositoryFiles } from "./repository.ts";

it("gives the name of an exported type to no other type", () => {
  const declared = repositoryFiles("src/").flatMap((file) =>
    [...readText(file).matchAll(/^(export )?(?:interface|type|class) (\w+)/gm)].map(([, exported, name]) => ({
      file,
      name,
      exported,
    })),
  );
  const shared = declared.filter((type) =>
    declared.some((other) => other !== type && other.exported && other.name === type.name),
  );
  expect(declared.map(({ name }) => name)).toContain("Outlook");
  expect(shared).toEqual([]);
});
