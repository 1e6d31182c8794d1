// Turns GitHub's markdown into a page of the manual, without the document around it.
import { Marked } from "marked";
import { getHeadingList, gfmHeadingId } from "marked-gfm-heading-id";

/** From this many columns on, a phone shows a table's rows as blocks. */
const MANY_COLUMNS = 3;
/** Fewer need no list beside the page. */
const MANY_SECTIONS = 3;

const withoutTags = (html) => html.replace(/<[^>]*>/g, "");

/** Each cell knows its column's name, which it shows where the head is hidden. */
function table({ header, rows }) {
  const inline = ({ tokens }) => this.parser.parseInline(tokens);
  const aligned = ({ align }) => (align ? ` align="${align}"` : "");
  const labels = header.map((cell) => withoutTags(inline(cell)));
  const head = header.map((cell) => `<th${aligned(cell)}>${inline(cell)}</th>`).join("");
  const cellOf = (cell, column) => `<td data-label="${labels[column]}"${aligned(cell)}>${inline(cell)}</td>`;
  const body = rows.map((cells) => `<tr>${cells.map(cellOf).join("")}</tr>\n`).join("");
  const classes = header.length >= MANY_COLUMNS ? "table wide" : "table";
  return `<div class="${classes}"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>\n`;
}

const marked = new Marked(gfmHeadingId(), { renderer: { table } });

/** `{ article, sections }`, both as HTML. Links and pictures still point into the repository. */
export function rendered(markdown) {
  const article = marked.parse(markdown).replace(/<!--.*?-->/gs, "");
  const items = getHeadingList()
    .filter(({ level }) => level === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${withoutTags(text)}</a></li>`);
  return { article, sections: items.length >= MANY_SECTIONS ? `<ul>${items.join("")}</ul>` : "" };
}
