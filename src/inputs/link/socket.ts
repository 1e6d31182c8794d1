import { WebSocket } from "undici";
import * as z from "zod";
import type { Clock } from "../../base/clock.ts";
import { PATIENCE_MS, type Supervisor, SupervisorError } from "./supervisor.ts";

/** Commands count from 1. */
const LOGIN = 0;

const messageSchema = z.object({
  type: z.string(),
  id: z.number().default(LOGIN),
  result: z.unknown().optional(),
  error: z.object({ message: z.string() }).optional(),
});
type SocketMessage = z.output<typeof messageSchema>;

function readMessage(data: unknown): SocketMessage | undefined {
  try {
    return messageSchema.parse(JSON.parse(String(data)));
  } catch {
    return undefined;
  }
}

/** Throws a `SupervisorError`. */
export type SendCommand = <T extends z.ZodType>(
  command: { type: string } & Record<string, unknown>,
  schema: T,
) => Promise<z.output<T>>;

/** Runs `work` on a connection to Home Assistant's WebSocket API, the only one that knows blueprints and users. */
export async function withSocket<T>(
  supervisor: Supervisor,
  clock: Clock,
  work: (send: SendCommand) => Promise<T>,
): Promise<T> {
  const socket = new WebSocket(`${supervisor.url.replace(/^http/, "ws")}/core/websocket`);
  const waiting = new Map<number, (message?: SocketMessage) => void>();
  let lastId = LOGIN;

  async function answerTo(id: number): Promise<SocketMessage> {
    const cancel = clock.after(PATIENCE_MS, () => waiting.get(id)?.());
    const open = socket.readyState <= WebSocket.OPEN;
    const message = open && (await new Promise<SocketMessage | undefined>((resolve) => waiting.set(id, resolve)));
    cancel();
    waiting.delete(id);
    if (!message) throw new SupervisorError("Home Assistant does not answer");
    return message;
  }

  const send: SendCommand = async (command, schema) => {
    const id = ++lastId;
    socket.send(JSON.stringify({ ...command, id }));
    const { result, error } = await answerTo(id);
    if (error) throw new SupervisorError(`Home Assistant refused ${command.type}: ${error.message}`, 400);
    const parsed = schema.safeParse(result);
    if (!parsed.success) throw new SupervisorError(`Home Assistant's answer to ${command.type} is malformed`);
    return parsed.data;
  };

  socket.onmessage = ({ data }) => {
    const message = readMessage(data);
    if (message?.type === "auth_required")
      socket.send(JSON.stringify({ type: "auth", access_token: supervisor.token }));
    else if (message) waiting.get(message.id)?.(message);
  };
  const giveUp = () => {
    for (const resolve of waiting.values()) resolve();
  };
  socket.onerror = giveUp;
  socket.onclose = giveUp;

  try {
    if ((await answerTo(LOGIN)).type !== "auth_ok")
      throw new SupervisorError("Home Assistant refused the add-on's login");
    return await work(send);
  } finally {
    socket.close();
  }
}
