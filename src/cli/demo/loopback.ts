import { createServer, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { LOOPBACK, listen } from "../../base/listen.ts";

export interface LoopbackReply {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Text is sent as it is, anything else as JSON. */
  readonly body: unknown;
}

/** An HTTP server on a free loopback port. If `answer` throws, the connection is cut. */
export async function serve(answer: (request: IncomingMessage, body: string) => Promise<LoopbackReply>) {
  const server = createServer(async (request, response) => {
    try {
      const { status = 200, headers, body } = await answer(request, await text(request));
      response.writeHead(status, { "content-type": "application/json", ...headers });
      response.end(typeof body === "string" ? body : JSON.stringify(body));
    } catch {
      response.destroy();
    }
  });
  const url = `http://${LOOPBACK}:${await listen(server, 0, LOOPBACK)}`;
  const close = async () => {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  };
  return { url, close };
}
