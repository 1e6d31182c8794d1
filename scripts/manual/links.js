// Points a rendered page's links and pictures at the manual's own files.
import { readFileSync } from "node:fs";

const isElsewhere = (address) => /^([a-z]+:|\/\/)/i.test(address);

const attribute = (tag, name) => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];

/** So that a picture that loads late does not move the text. A width that the page gives is kept. */
function sizeOf({ file }, tag) {
  if (!file.endsWith(".png")) return attribute(tag, "width") ? ` width="${attribute(tag, "width")}"` : "";
  const png = readFileSync(file);
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const shown = Number(attribute(tag, "width")) || width;
  return ` width="${shown}" height="${Math.round((height * shown) / width)}"`;
}

/** The page's policy allows no picture from elsewhere, so such a one gives way to its description. */
function picture(tag, follow) {
  const [address = "", alt = ""] = [attribute(tag, "src"), attribute(tag, "alt")];
  const source = !isElsewhere(address) && follow(decodeURI(address));
  return source ? `<img src="${source.name}" alt="${alt}"${sizeOf(source, tag)} loading="lazy">` : alt;
}

/** Other sites open in a tab of their own, since most refuse to be shown in Home Assistant's frame. */
function link(whole, tag, text, follow) {
  const address = attribute(tag, "href");
  if (!address || address.startsWith("#")) return whole;
  if (isElsewhere(address)) return `<a href="${address}" target="_blank" rel="noreferrer">${text}</a>`;
  const [path, anchor] = address.split("#");
  const source = follow(decodeURI(path));
  if (!source) return text;
  return `<a href="${source.name}${anchor && source.kind === "markdown" ? `#${anchor}` : ""}">${text}</a>`;
}

/** `follow` gives the source at a relative path. Where it gives none, only the link's text stays. */
export const relinked = (html, follow) =>
  html
    .replace(/<img\s[^>]*>/g, (tag) => picture(tag, follow))
    .replace(/(<a\s[^>]*>)(.*?)<\/a>/gs, (whole, tag, text) => link(whole, tag, text, follow));
