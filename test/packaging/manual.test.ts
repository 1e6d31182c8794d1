import { existsSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { ACTIONS } from "../../src/api/actions/catalogue.ts";
import { entitiesOf, FAMILIES } from "../../src/api/entities/catalogue.ts";
import { entityId } from "../../src/api/entities/entity.ts";
import { scriptId } from "../../src/api/scripts/scripts.ts";
import { parseYaml } from "../../src/base/text/yaml.ts";
import { parseOptions } from "../../src/inputs/options/options.ts";
import { formFields } from "../support/add-on-form.ts";
import { viewAt } from "../support/homes.ts";
import { FORM_TABLE, optionsEntered } from "../support/manual.ts";
import { EXAMPLES, entitiesIn, examplesOf, PAGES, WITH_EVERYTHING, withoutCode } from "./examples.ts";
import { ROOT, readText, repositoryFiles } from "./repository.ts";

const ENTITY_IDS = [
  ...FAMILIES.flatMap(({ entities }) => entities),
  ...entitiesOf(viewAt({ now: "14:05", options: WITH_EVERYTHING })),
].map((entity) => entityId(entity, "flat"));

const INDEX = "docs/README.md";
const STORE_PAGES = ["README.md", "DOCS.md", "CHANGELOG.md"];

const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);
const proseOf = (page) => withoutCode(readText(page)).replace(/`[^`\n]*`/g, "");
const linksIn = (page) => captured(proseOf(page), /\]\(([^)\s]+)\)/g);
const localLinksIn = (page) => linksIn(page).filter((link) => !link.startsWith("https://"));
const fileOf = (page, link) => (link.startsWith("#") ? page : posix.join(posix.dirname(page), link.split("#")[0]));

/** As GitHub makes them of the headings. */
const anchorsOf = (page) =>
  captured(withoutCode(readText(page)), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

/** The code spans in one column of a page's tables. */
const spansIn = (text, column) =>
  captured(text, /^\|(.*)\|$/gm).flatMap((row) => captured(row.split("|")[column], /`([^`]+)`/g));

describe.each(PAGES)("%s", (page) => {
  it("links only to files, pictures and headings that exist", () => {
    const broken = localLinksIn(page).filter((link) => {
      const [file, anchor] = [fileOf(page, link), link.split("#")[1]];
      return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  it("names only entities and scripts that exist", () => {
    const text = readText(page);
    const scripts = ACTIONS.map(scriptId);
    expect(entitiesIn(text).filter((id) => !ENTITY_IDS.includes(id))).toEqual([]);
    expect(captured(text, /script\.(tibber_prices_\w+)/g).filter((id) => !scripts.includes(id))).toEqual([]);
  });
});

describe("the manual", () => {
  it("has all its pages listed in its index", () => {
    const listed = [INDEX, ...localLinksIn(INDEX).map((link) => fileOf(INDEX, link))];
    expect(PAGES.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual([]);
  });

  it.each(STORE_PAGES)("has no relative link and no picture in %s, since the store shows its text alone", (page) => {
    expect(localLinksIn(page)).toEqual([]);
    expect(proseOf(page)).not.toMatch(/!\[|<\w|^\[.*\]:/m);
    const paths = captured(readText(page), /`([\w/-]+\.md)`/g).map((path) => path.replace(/^(docs\/)?/, "docs/"));
    expect(paths.filter((path) => !PAGES.includes(path))).toEqual([]);
  });

  it("shows all its pictures, which the add-on's image carries, and keeps them small", () => {
    const pictures = repositoryFiles("docs/images/").filter((path) => path.endsWith(".png"));
    const shown = PAGES.flatMap((page) => localLinksIn(page).map((link) => fileOf(page, link)));
    expect(pictures.filter((path) => !shown.includes(path))).toEqual([]);
    expect(pictures.reduce((sum, path) => sum + statSync(join(ROOT, path)).size, 0)).toBeLessThan(1_000_000);
  });

  it("fills in the options form only with fields that it has, and values that the add-on takes", () => {
    const tables = PAGES.flatMap((page) => readText(page).match(FORM_TABLE) ?? []);
    expect(tables.length).toBeGreaterThan(5);
    for (const table of tables)
      expect(() => parseOptions(optionsEntered(table), { TIBBER_TOKEN: "token" })).not.toThrow();
  });

  it("has only YAML examples of a kind that the tests know", () => {
    expect(EXAMPLES.filter(({ kind }) => !kind).map(({ where }) => where)).toEqual([]);
  });

  it("quotes only messages that the service has", () => {
    const source = repositoryFiles("src/").map(readText).join("\n");
    const quoted = spansIn(/## Notifications.*## Reporting/s.exec(readText("docs/troubleshooting.md"))[0], 0);
    const parts = quoted.flatMap((message) => message.split(" … "));
    expect(parts.length).toBeGreaterThan(30);
    expect(parts.filter((part) => !source.includes(part))).toEqual([]);
  });

  it("leads from the ids of hass.tibber_prices to ours", () => {
    const ours = spansIn(/## Entity ids.*## Options/s.exec(readText("docs/migration.md"))[0], 1);
    expect(ours.length).toBeGreaterThan(15);
    expect(ours.filter((suffix) => !ENTITY_IDS.includes(`sensor.flat_${suffix}`))).toEqual([]);
  });
});

describe.each(examplesOf("options"))("the options at $where", ({ text, value }) => {
  it("mean the same to the Supervisor and in a file", () => {
    const environment = { TIBBER_TOKEN: "token" };
    expect(parseOptions(value, environment)).toEqual(parseOptions(parseYaml(text, "example"), environment));
  });

  it("give text wherever the Supervisor takes nothing else", () => {
    const notText = (fields, values) =>
      fields.flatMap(({ key, type, fields: inner }) => {
        if (!(key in values)) return [];
        if (inner) return [values[key]].flat().flatMap((row) => notText(inner, row));
        return ["str", "password"].includes(type) && typeof values[key] !== "string" ? key : [];
      });
    expect(notText(formFields(), value)).toEqual([]);
  });
});
