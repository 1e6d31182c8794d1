import { writeFileSync } from "node:fs";
import { GENERATED_FILES, inRepository } from "./generated-files.ts";

for (const [path, contentOf] of Object.entries(GENERATED_FILES)) {
  writeFileSync(inRepository(path), contentOf());
  console.log(`Wrote ${path}`);
}
