import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { Server } from "node:net";
import { text } from "node:stream/consumers";

/** Listens on 127.0.0.1 and gives the port; 0 takes any free one. */
export async function listenOnLoopback(server: Server, port: number): Promise<number> {
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = server.address();
  return typeof address === "object" && address ? address.port : port;
}

export interface Reply {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Text is sent as it is, anything else as JSON. */
  readonly body: unknown;
}

/** An HTTP server on a free loopback port. If `answer` throws, the connection is cut. */
export async function serve(answer: (request: IncomingMessage, body: string) => Promise<Reply>) {
  const server = createServer(async (request, response) => {
    try {
      const { status = 200, headers, body } = await answer(request, await text(request));
      response.writeHead(status, { "content-type": "application/json", ...headers });
      response.end(typeof body === "string" ? body : JSON.stringify(body));
    } catch {
      response.destroy();
    }
  });
  const url = `http://127.0.0.1:${await listenOnLoopback(server, 0)}`;
  const close = async () => {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  };
  return { url, close };
}
