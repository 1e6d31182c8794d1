/**
 * The one order of src/: each part imports only from itself and from the parts below it. A file belongs to the longest
 * entry that its path starts with. docs/architecture.md has the picture.
 */
export const ORDER = [
  "main.ts",
  "cli/demo/",
  "cli/replay/",
  "cli/",
  "web/page/",
  "web/",
  "app/",
  "mqtt/",
  "home-assistant/",
  "api/blueprints/",
  "api/scripts/",
  "api/actions/",
  "api/dashboard/",
  "api/cards/",
  "api/entities/",
  "api/image/",
  "api/charts/",
  "api/",
  "home/",
  "home/battery/",
  "home/schedules/",
  "home/notices/",
  "inputs/options/",
  "inputs/price-file/",
  "inputs/sources/",
  "inputs/settings/",
  "inputs/feeds/",
  "inputs/link/",
  "inputs/store/",
  "core/",
  "core/battery/",
  "core/devices/",
  "core/schedules/",
  "core/planning/",
  "core/periods/",
  "core/prices/",
  "core/time/",
  "core/lists/",
  "base/",
];

const pathOf = (part) => `^src/${part}`;

const filesOf = (part) => {
  const inner = ORDER.filter((other) => other !== part && other.startsWith(part));
  return `^src/${inner.map((other) => `(?!${other})`).join("")}${part}`;
};

const oneWay = ORDER.slice(1).map((part, index) => ({
  name: `${part} imports only from below`,
  from: { path: filesOf(part) },
  to: { path: ORDER.slice(0, index + 1).map(filesOf) },
}));

const rules = [
  ...oneWay,
  { name: "every part has a place in the order", from: {}, to: { path: "^src/", pathNot: ORDER.map(pathOf) } },
  { name: "the core is pure", from: { path: "^src/core/" }, to: { pathNot: ["^src/core/", "^node_modules/luxon/"] } },
  {
    name: "a price source is known only through the list",
    // The demo and a replay stand in for Tibber, and the rows of `homes` are read with the add-on's own options.
    from: {
      pathNot: ["^src/inputs/sources/(list.ts|[^/]+/)", "^src/cli/(demo|replay)/", "^src/inputs/(options|price-file)/"],
    },
    to: { path: "^src/inputs/sources/[^/]+/" },
  },
  { name: "no files import each other", from: {}, to: { circular: true } },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  // TypeScript 7 has no parser that tools can call. This one sees imports of types too.
  options: { parser: "swc", doNotFollow: { path: "node_modules" } },
};
