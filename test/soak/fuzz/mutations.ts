import fc from "fast-check";

const AWKWARD = [
  null,
  true,
  0,
  -1,
  0.5,
  1e308,
  -1e-308,
  2 ** 53,
  "",
  " ",
  "NaN",
  "__proto__",
  "constructor",
  "{{ 1 }}",
  "\u0000",
  "\ud800",
  "24:00",
  "0000-01-01",
  "9999-12-31T23:59",
  [],
  {},
  [[]],
  [null],
];

export const anyValue = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.jsonValue({ maxDepth: 2 }),
  fc.integer({ min: -10, max: 2000 }),
);

const pathsOf = (value) =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, item]) => [[key], ...pathsOf(item).map((path) => [key, ...path])])
    : [];

/** A sound value with up to three of its parts, or of `moreKeys`, replaced. */
export function mutatedValue(sound, moreKeys = []) {
  const change = fc.tuple(fc.constantFrom(...pathsOf(sound), ...moreKeys.map((key) => [key])), anyValue);
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const copy = structuredClone(sound);
    for (const [path, value] of changes) {
      const parent = path.slice(0, -1).reduce((item, key) => item?.[key], copy);
      if (typeof parent === "object" && parent !== null) parent[path.at(-1)] = structuredClone(value);
    }
    return JSON.parse(JSON.stringify(copy));
  });
}

/** A sound text with up to four stretches replaced. */
export function mutatedText(sound) {
  const filler = fc.oneof(
    fc.constantFrom(..."\"',;:\n\t {}[]&*!|>#-.9", ""),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const change = fc.tuple(fc.nat(sound.length), fc.nat(6), filler);
  return fc
    .array(change, { minLength: 1, maxLength: 4 })
    .map((changes) =>
      changes.reduce((text, [from, length, insert]) => text.slice(0, from) + insert + text.slice(from + length), sound),
    );
}
