import { fetch } from "undici";

const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);

/** Follows each link and picture of the manual that `pageUrl` serves, from `starts` on. Gives those that fail. */
export async function brokenInManual(pageUrl, starts = ["index.html"]) {
  const files = new Map();
  async function read(name) {
    const answer = await fetch(new URL(`manual/${name}`, pageUrl));
    const file = { ok: answer.ok, type: answer.headers.get("content-type"), text: await answer.text() };
    files.set(name, file);
    return file;
  }

  const broken = [];
  const due = [...starts, "manual.css"].map((address) => ({ from: "the start", address }));
  for (const { from, address, isPicture } of due) {
    const [path, anchor] = address.split("#");
    const name = path || from;
    const isNew = !files.has(name);
    const { ok, type, text } = files.get(name) ?? (await read(name));
    const hasAnchor = !anchor || text.includes(` id="${decodeURIComponent(anchor)}"`);
    if (!ok || !hasAnchor || (isPicture && !type.startsWith("image/"))) broken.push(`${from}: ${address}`);
    if (!isNew || !type.startsWith("text/html")) continue;
    const links = captured(text, /<a [^>]*?href="([^"]*)"(?! target="_blank")/g);
    due.push(...links.map((address) => ({ from: name, address })));
    due.push(...captured(text, /<img src="([^"]*)"/g).map((address) => ({ from: name, address, isPicture: true })));
  }
  return broken;
}
