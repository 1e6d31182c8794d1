import { expect, it } from "vitest";
import { Installer } from "../../src/home-assistant/install/installer.ts";
import { LinkError } from "../../src/inputs/link/link-error.ts";

const IDS = ["one", "two", "one.yaml", "two.yaml"];

/** Home Assistant's files and our data folder. From the step `cutAt` on nothing happens; a request has two steps. */
function site(killed) {
  const [scripts, blueprints, files] = [new Map(), new Map(), new Map()];
  const state = { steps: 0, cutAt: Number.POSITIVE_INFINITY, loaded: {} };
  const step = () => {
    if (state.steps++ >= state.cutAt) throw new LinkError("No answer");
  };
  const request =
    (effect) =>
    async (...args) => {
      step();
      const answer = effect(...args);
      step();
      return answer;
    };
  const commands = {
    "auth/current_user": () => ({ is_admin: true }),
    "blueprint/list": () => Object.fromEntries([...blueprints.keys()].map((id) => [id, { metadata: { input: {} } }])),
    "blueprint/substitute": ({ path }) => blueprints.get(path),
    "blueprint/save": ({ path, yaml }) => blueprints.set(path, yaml),
    call_service: () => {},
  };
  const api = {
    send: request((command) => commands[command.type](command)),
    find: request((path) => scripts.get(path.split("/").at(-1))),
    call: request((path, _schema, { body }) =>
      body ? scripts.set(path.split("/").at(-1), body) : [{ domain: "script", services: state.loaded }],
    ),
    callService: request(() => Object.assign(state.loaded, Object.fromEntries(scripts))),
  };
  const store = {
    open: (name, _schema, initial) => ({
      get value() {
        return files.get(name) ?? initial;
      },
      save(value) {
        if (killed) step();
        files.set(name, value);
      },
    }),
  };
  const install = (version) =>
    new Installer({
      api,
      store,
      scripts: () => ({ one: { version }, two: { version } }),
      blueprints: () => ({ "one.yaml": version, "two.yaml": version }),
    }).install(IDS);
  return {
    state,
    install,
    written: () => [...[...scripts.values()].map(({ version }) => version), ...blueprints.values()],
  };
}

it.each([
  ["a first install", "Home Assistant"],
  ["a first install", "the add-on"],
  ["an update", "Home Assistant"],
  ["an update", "the add-on"],
])("%s completes at the next try, wherever %s has stopped", async (kind, stopped) => {
  for (let cut = 0, wasCut = true; wasCut; cut++) {
    const { state, install, written } = site(stopped === "the add-on");
    if (kind === "an update") await install("old");
    state.cutAt = state.steps + cut;
    wasCut = await install("new").then(
      () => false,
      () => true,
    );
    state.cutAt = Number.POSITIVE_INFINITY;
    const { items } = await install("new");
    expect([items.map((item) => item.state), written()], `cut at ${cut}`).toEqual([
      IDS.map(() => "current"),
      IDS.map(() => "new"),
    ]);
  }
});
