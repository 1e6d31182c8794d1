import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/** What stands between a heading of a page in docs/ and the next heading: its YAML example and its table's rows. */
export function sectionOf(page, heading) {
  const text = readFileSync(resolve(import.meta.dirname, "../../docs", page), "utf8");
  const section = text.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`));
  const [names, , ...lines] = (section.match(/^\|.*\|$/gm) ?? []).map((line) =>
    line
      .slice(1, -1)
      .trim()
      .split(/ +\| +/),
  );
  return {
    yaml: /```yaml\n(.*?)```/s.exec(section)?.[1],
    rows: lines.map((cells) => Object.fromEntries(cells.map((cell, column) => [names[column], cell]))),
  };
}
