import { expect, it } from "vitest";
import { Installer } from "../../src/home-assistant/install/installer.ts";
import { startLinkedWorld } from "../support/linked-world.ts";

it("says so when a saved blueprint is not listed afterwards, and offers it again", async () => {
  const { homeAssistant, service } = await startLinkedWorld();
  Object.assign(homeAssistant.answers, { "blueprint/list": {}, "blueprint/save": {} });
  const wanted = { scripts: () => ({}), blueprints: () => ({ "ours.yaml": "blueprint: {}" }) };
  const installer = new Installer({ api: service.link.api, store: service.parts.store, ...wanted });
  await expect(installer.addBlueprint("ours.yaml")).rejects.toThrow(
    "saved the blueprint ours.yaml, but does not list it",
  );
  expect(await installer.blueprintState("ours.yaml")).toBe("new");
});
