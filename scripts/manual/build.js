// Builds the folder that the web page serves as its manual: the pages in docs/, and all that they link to.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { relinked } from "./links.js";
import { rendered } from "./markdown.js";
import { DOCS, sourceAt } from "./sources.js";

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
const STYLE = join(REPOSITORY, "src/web/page/styles/manual.css");
const FENCE = "`".repeat(8);

const namesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .sort();

function markdownOf({ kind, path, file }) {
  if (kind === "markdown") return readFileSync(file, "utf8");
  const body =
    kind === "folder"
      ? namesIn(file).map((name) => `- [\`${name}\`](${encodeURI(name)})`)
      : [FENCE, readFileSync(file, "utf8").trimEnd(), FENCE];
  return [`# \`${path}\``, "", ...body].join("\n");
}

function pageOf(source, follow) {
  const { kind, path, name, rawName } = source;
  const { article, sections } = rendered(markdownOf(source));
  const beside = [
    name !== "index.html" && '<a class="back" href="index.html">Contents</a>',
    kind === "text" && `<a class="button" href="${rawName}" download="${posix.basename(path)}">Download</a>`,
    sections,
  ];
  return `<aside>${beside.filter(Boolean).join("")}</aside>\n<article>${relinked(article, follow)}</article>\n`;
}

/** Writes `folder` anew. */
export function buildManual(folder, root = REPOSITORY) {
  const sources = new Map();
  function include(path) {
    const source = sourceAt(root, path.replace(/\/$/, ""));
    if (source) sources.set(source.name, source);
    return source;
  }
  include(DOCS);
  for (const name of namesIn(join(root, DOCS))) if (name.endsWith(".md")) include(`${DOCS}/${name}`);

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  copyFileSync(STYLE, join(folder, "manual.css"));
  // The loop also reaches what its own pages add.
  for (const source of sources.values()) {
    const { kind, path, file, name, rawName } = source;
    if (kind === "picture" || kind === "text") copyFileSync(file, join(folder, rawName));
    if (kind === "picture") continue;
    const base = kind === "folder" ? path : posix.dirname(path);
    const follow = (relative) => include(posix.join(base, relative));
    writeFileSync(join(folder, name), pageOf(source, follow));
  }
}
