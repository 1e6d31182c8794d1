// Keeps long lists of attributes out of the entity reference's tables: they stand once, below their table.

const MAX_IN_CELL = 3;

const plain = (name: string) => name.replaceAll("*", "");
const letterOf = (index: number) => String.fromCharCode("A".charCodeAt(0) + index);

/** One that differs little from an earlier list names only the difference. */
function described(names: readonly string[], earlier: readonly (readonly string[])[]): string {
  for (const [index, other] of earlier.entries()) {
    const added = names.filter((name) => !other.includes(name));
    const dropped = other.filter((name) => !names.includes(name)).map(plain);
    const differsInBold = added.some((name) => dropped.includes(plain(name)));
    if (differsInBold || added.length + dropped.length > names.length / 3) continue;
    const changes = [
      added.length > 0 && `with ${added.join(", ")}`,
      dropped.length > 0 && `without ${dropped.join(", ")}`,
    ];
    return [`as list ${letterOf(index)}`, ...changes.filter(Boolean)].join("; ");
  }
  return names.join(", ");
}

/** For one table, from each row's attributes in markdown: its `cells`, and what stands `below` it. */
export function attributeLists(rows: readonly (readonly string[])[]): { cells: string[]; below: string } {
  const long = [...new Map(rows.filter((row) => row.length > MAX_IN_CELL).map((row) => [row.join(), row])).values()];
  const cells = rows.map((row) => {
    const index = long.findIndex((list) => list.join() === row.join());
    return index < 0 ? row.join(", ") : `list ${letterOf(index)}`;
  });
  const items = long.map((list, index) => `- List ${letterOf(index)}: ${described(list, long.slice(0, index))}`);
  return { cells, below: items.join("\n") };
}
