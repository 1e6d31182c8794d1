// Which of the repository's files the served manual may hold, and what each is called there.
import { existsSync, statSync } from "node:fs";
import { join, posix } from "node:path";

export const DOCS = "docs";

/** .dockerignore lets the same through. Not `compose`, whose files people fill in with their tokens. */
export const SHIPPED = [DOCS, "addon", "CHANGELOG.md", "DOCS.md", "LICENSE", "README.md"];

const PICTURE = /\.(png|jpe?g|gif|webp|svg)$/;

/** The served manual is one flat folder. */
const flat = (path) =>
  (path.startsWith(`${DOCS}/`) ? path.slice(DOCS.length + 1) : `project/${path}`).replace(/[^\w.-]/g, "-");

function kindOf(file) {
  if (statSync(file).isDirectory()) return "folder";
  if (file.endsWith(".md")) return "markdown";
  return PICTURE.test(file) ? "picture" : "text";
}

/**
 * What is served for a path in the repository at `root`, if anything: `name` shows it, and `rawName` is the file as it
 * is. As on GitHub, a folder shows its README.
 */
export function sourceAt(root, path) {
  const file = join(root, path);
  if (!SHIPPED.includes(path.split("/")[0]) || !existsSync(file)) return undefined;
  const kind = kindOf(file);
  const readme = kind === "folder" && sourceAt(root, posix.join(path, "README.md"));
  if (readme) return readme;
  const rawName = flat(path);
  const page = [DOCS, `${DOCS}/README.md`].includes(path) ? "index" : rawName.replace(/\.md$/, "");
  return { path, file, kind, rawName, name: kind === "picture" ? rawName : `${page}.html` };
}
