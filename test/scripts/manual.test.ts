import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { buildManual } from "../../scripts/manual/build.js";
import { SHIPPED } from "../../scripts/manual/sources.js";
import { ROOT, readText } from "../packaging/repository.ts";
import { scratchFolder } from "../support/service.ts";

/** The manual of a repository with these files: its texts by name. */
function manualOf(files) {
  const root = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  const folder = join(root, "built");
  buildManual(folder, root);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

describe("building the manual", () => {
  it("gives headings the anchors that GitHub does", () => {
    const manual = manualOf({ "docs/README.md": "## What's `a_b`?\n## Twice\n## Twice\n[Up](README.md#twice-1)" });
    const ids = [...manual["index.html"].matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
    expect(ids).toEqual(["whats-a_b", "twice", "twice-1"]);
    expect(manual["index.html"]).toContain('<a href="index.html#twice-1">Up</a>');
  });

  it("takes along the pages, folders and files that are linked to", () => {
    const manual = manualOf({
      "docs/README.md": "[News](../CHANGELOG.md) and [cards](../addon/cards/)",
      "CHANGELOG.md": "# News",
      "addon/cards/one.yaml": "a: <b>\n",
      "addon/other.yaml": "",
    });
    expect(manual["project-CHANGELOG.html"]).toContain("News</h1>");
    expect(manual["project-addon-cards.html"]).toContain('href="project-addon-cards-one.yaml.html"');
    expect(manual["project-addon-cards-one.yaml.html"]).toMatch(/download="one.yaml".*a: &lt;b&gt;/s);
    expect(manual["project-addon-cards-one.yaml"]).toBe("a: <b>\n");
    expect(Object.keys(manual).join()).not.toContain("other");
  });

  it("leaves out the compose example, which may hold a token, and keeps only the text of such a link", () => {
    const manual = manualOf({
      "docs/README.md": "Fill in [the options](../compose/options.yaml) or [nothing](gone.md).",
      "compose/options.yaml": "access_token: mine",
    });
    expect(Object.keys(manual)).toEqual(["index.html", "manual.css"]);
    expect(manual["index.html"]).toContain("<p>Fill in the options or nothing.</p>");
  });

  it("gives pictures their size, and loads none from elsewhere", () => {
    const { "index.html": page } = manualOf({
      "docs/README.md": '![A](images/a.png) <img src="images/a.png" width="50" alt="B"> ![C](https://a.example/c.png)',
      "docs/images/a.png": readFileSync(join(ROOT, "logo.png")),
    });
    expect(page).toContain('<img src="images-a.png" alt="A" width="250" height="100"');
    expect(page).toContain('alt="B" width="50" height="20" loading="lazy"> C</p>');
  });

  it("finds all its sources in the image's build too", () => {
    expect(readText(".dockerignore").split("\n")).toEqual(expect.arrayContaining(SHIPPED.map((path) => `!${path}`)));
  });
});
