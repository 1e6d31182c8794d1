import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");

const NOT_OURS = [".git", "node_modules", "dist"];

export const readText = (path) => readFileSync(join(ROOT, path), "utf8");

/** The paths from the root. It does not ask git, since a download of the sources has no history. */
export const repositoryFiles = (folder = "") =>
  readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_OURS.includes(name))
    .flatMap((entry) => (entry.isDirectory() ? repositoryFiles(`${folder}${entry.name}/`) : folder + entry.name));
