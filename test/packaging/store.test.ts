import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../src/base/language.ts";
import { VERSION } from "../../src/base/version.ts";
import { parseOptions, readOptionsFile } from "../../src/inputs/options/options.ts";
import { readAddOnYaml } from "../support/add-on-form.ts";
import { ROOT, readText, repositoryFiles } from "./repository.ts";

const config = readAddOnYaml("config.yaml");

describe("the add-on store", () => {
  it("finds a repository with an add-on for both architectures", () => {
    expect(readAddOnYaml("repository.yaml").name).toBe(config.name);
    expect(config).toMatchObject({ slug: "tibber_prices", description: expect.any(String) });
    expect(config.arch).toEqual(["aarch64", "amd64"]);
  });

  it("sees the package's version, which heads the changelog", () => {
    expect(config.version).toBe(VERSION);
    expect(/^## (.*)/m.exec(readText("CHANGELOG.md"))[1]).toBe(VERSION);
  });

  it("meets no other file that it would take for an add-on or its build settings", () => {
    const taken = repositoryFiles().filter((path) => /^(config(\..+)?|build)\.(ya?ml|json)$/.test(basename(path)));
    expect(taken).toEqual(["config.yaml"]);
  });

  it("has a translation for each language", () => {
    expect(readdirSync(join(ROOT, "translations")).sort()).toEqual(LANGUAGES.map((code) => `${code}.yaml`).sort());
  });

  it.each([
    ["icon.png", 128, 128],
    ["logo.png", 250, 100],
  ])("shows %s at %i × %i", (file, width, height) => {
    const png = readFileSync(join(ROOT, file));
    expect([png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", width, height]);
  });

  it("grants the broker, Home Assistant's API and the folder of certificates", () => {
    expect(config).toMatchObject({ services: ["mqtt:want"], homeassistant_api: true, map: ["ssl"] });
  });

  it("sends ingress to the port of the web page", () => {
    const { ingress, ingress_port = 8099 } = config;
    expect({ ingress, ingress_port }).toEqual({ ingress: true, ingress_port: parseOptions(config.options).web.port });
  });
});

describe("the compose example", () => {
  const typed = readOptionsFile(join(ROOT, "compose/options.yaml"));

  it("leaves the token and the broker to the environment until they are filled in", () => {
    const { access_token, mqtt } = parseOptions(typed, { TIBBER_TOKEN: "token", MQTT_URL: "mqtt://broker" });
    expect([access_token, mqtt.url]).toEqual(["token", "mqtt://broker"]);
  });

  it("maps the page's port to loopback only", () => {
    const { host, port } = parseOptions(typed).web;
    expect(host).toBe("0.0.0.0");
    expect(readAddOnYaml("compose/compose.yaml").services["tibber-prices"].ports).toEqual([
      `127.0.0.1:${port}:${port}`,
    ]);
  });
});
