import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { buildManual } from "../../scripts/manual/build.js";
import { scratchFolder } from "../support/service.ts";
import { PEER, startIngress } from "./ingress.ts";
import { brokenInManual } from "./manual-links.ts";
import { startSite, startSupervisedSite } from "./support.ts";

function built() {
  const manualFolder = join(scratchFolder(), "manual");
  buildManual(manualFolder);
  return { page: {}, blueprints: {}, manualFolder };
}

describe("the served manual", () => {
  it("has no broken link, anchor or picture, behind ingress and before there is a token", async () => {
    const assets = built();
    const site = await startSupervisedSite({ options: { access_token: "" }, web: { assets, ingressPeer: PEER } });
    const { url } = await startIngress(site.port);
    const pages = readdirSync(assets.manualFolder).filter((name) => name.endsWith(".html"));
    expect(pages).toEqual(expect.arrayContaining(["index.html", "actions.html", "entities.html", "options.html"]));
    expect(await brokenInManual(url, pages)).toEqual([]);

    writeFileSync(join(assets.manualFolder, "new.html"), '<a href="gone.html"></a><a href="options.html#gone"></a>');
    expect(await brokenInManual(url, ["new.html"])).toEqual(["new.html: gone.html", "new.html: options.html#gone"]);
  });

  it("has nothing that the page's policy would block", () => {
    const { manualFolder } = built();
    const blocked = /<(script|style|iframe|link)\b|<[^>]* (style|on\w+)=/;
    const pages = readdirSync(manualFolder).filter((name) => name.endsWith(".html"));
    expect(pages.filter((name) => blocked.test(readFileSync(join(manualFolder, name), "utf8")))).toEqual([]);
  });

  it("gives out only its own files", async () => {
    const assets = built();
    writeFileSync(join(assets.manualFolder, "../beside.html"), "");
    const site = await startSite({ web: { assets } });
    for (const name of ["gone.html", "", "..%2Fbeside.html", "%00", "x".repeat(300)]) {
      expect(await site.ask(`manual/${name}`)).toMatchObject({
        status: 404,
        json: { error: "The manual has no such page" },
      });
    }
  });

  it("says so when its files are missing or cannot be read, while the rest works", async () => {
    const assets = built();
    const site = await startSite({ web: { assets } });
    mkdirSync(join(assets.manualFolder, "folder.html"));
    expect((await site.ask("manual/folder.html")).json.error).toBe("The manual cannot be read: EISDIR");
    rmSync(assets.manualFolder, { recursive: true });
    expect((await site.ask("manual/index.html")).json.error).toMatch(/^The manual's files are missing\. .*"manual"/);
    expect((await site.state()).home.slug).toBe("flat");
  });
});
