// Serves the folder that scripts/manual builds. Each file is read when it is asked for, and none is kept.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { typeOf } from "./assets.ts";
import { Refusal } from "./reply.ts";
import type { Routes } from "./routing.ts";

const PATH = /^\/manual\/(\w[\w.-]{0,200})$/;

function whyNot(folder: string | undefined): Refusal {
  if (folder && existsSync(join(folder, "index.html"))) return new Refusal(404, "The manual has no such page");
  const remedy = 'The build puts the folder "manual" beside the program: copy it along, or install again';
  return new Refusal(404, `The manual's files are missing. ${remedy}`);
}

export const manualRoutes = (folder: string | undefined): Routes => ({
  async "GET /manual/*"({ path }) {
    const name = PATH.exec(path)?.[1];
    if (!folder || !name) throw whyNot(folder);
    const file = await readFile(join(folder, name)).catch((error: NodeJS.ErrnoException) => {
      throw error.code === "ENOENT" ? whyNot(folder) : new Refusal(500, `The manual cannot be read: ${error.code}`);
    });
    return { headers: { "content-type": typeOf(name) }, file };
  },
});
