import { createServer, type Socket } from "node:net";
import { Aedes } from "aedes";
import { LOOPBACK, listen } from "../../base/listen.ts";

/** An MQTT 3.1.1 broker on loopback; port 0 takes any free one. Rejects if the port is busy. */
export async function startBroker(port = 0) {
  const aedes = await Aedes.createBroker();
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
    aedes.handle(socket);
  });
  const close = async () => {
    for (const socket of sockets) socket.destroy();
    await Promise.all([
      new Promise((resolve) => server.close(resolve)),
      new Promise<void>((resolve) => aedes.close(resolve)),
    ]);
  };
  try {
    const bound = await listen(server, port, LOOPBACK);
    return { aedes, port: bound, url: `mqtt://${LOOPBACK}:${bound}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
