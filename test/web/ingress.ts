import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { onTestFinished } from "vitest";

export const PREFIX = "/api/hassio_ingress/Zm9yLXRlc3Rz";
export const PEER = "127.0.0.2";

/**
 * Does to the add-on on `port` what ingress does: it takes the prefix off, connects from an address of its own, unpacks
 * answers, drops their charset, and says 502 while the add-on is away. `packedBytes` counts what the add-on sent.
 * `user` is the id of the Home Assistant user whose session it is.
 */
export async function startIngress(port, user) {
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${PREFIX}/`)) return response.writeHead(404).end();
    const { method, headers } = request;
    const target = {
      host: "127.0.0.1",
      port,
      localAddress: PEER,
      agent: false,
      path: request.url.slice(PREFIX.length),
    };
    const added = { "x-ingress-path": PREFIX, ...(user && { "x-remote-user-id": user }) };
    const sent = forward({ ...target, method, headers: { ...headers, ...added } }, async (answer) => {
      const { "content-encoding": packing, "content-type": type = "text/plain", ...rest } = answer.headers;
      const bytes = await buffer(answer).catch(() => undefined);
      if (!bytes) return response.destroy();
      ingress.packedBytes += bytes.length;
      response.writeHead(answer.statusCode, { ...rest, "content-type": type.split(";")[0] });
      response.end(packing ? gunzipSync(bytes) : bytes);
    });
    request.pipe(sent.on("error", () => response.headersSent || response.writeHead(502).end("502: Bad Gateway")));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const ingress = { origin, url: `${origin}${PREFIX}/`, packedBytes: 0 };
  return ingress;
}
