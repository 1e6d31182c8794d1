import type { IClientOptions, MqttProtocol } from "mqtt";
import { InputError } from "../base/text/input-error.ts";
import { readTextFile } from "../base/text/text-file.ts";
import type { Supervisor } from "../inputs/link/supervisor.ts";
import type { Options } from "../inputs/options/options.ts";

export interface BrokerAddress {
  /** Without credentials. */
  readonly url: string;
  readonly username?: string | undefined;
  readonly password?: string | undefined;
  readonly ca?: string | undefined;
}

/** Asked before every attempt to connect. Throws an error whose message says why there is no broker. */
export type FindBroker = () => Promise<BrokerAddress>;

/** MQTT.js could take the text, but reads it with a parser that Node warns about. */
export function endpointOf(url: string): IClientOptions {
  const { protocol, hostname, port, pathname } = new URL(url);
  return {
    protocol: protocol.slice(0, -1) as MqttProtocol,
    // Only in a WebSocket's address does an IPv6 host keep its brackets.
    host: protocol.startsWith("ws") ? hostname : hostname.replace(/^\[|\]$/g, ""),
    ...(port && { port: Number(port) }),
    path: pathname,
  };
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    return text;
  }
}

function readCertificate(path: string): string {
  try {
    const text = readTextFile(path, 1);
    if (!text.includes("-----BEGIN CERTIFICATE-----")) throw new InputError(`${path}: holds no certificate`);
    return text;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`mqtt.ca_file: ${error.message}; allowed: a PEM file`) : error;
  }
}

/** The options win over the Supervisor. Throws an `InputError` at once if the CA file is unusable. */
export function brokerFinder(
  { url, username, password, ca_file }: Options["mqtt"],
  supervisor: Supervisor | undefined,
): FindBroker {
  const ca = ca_file && readCertificate(ca_file);
  return async () => {
    if (url) {
      const address = new URL(url);
      const own = { username: username ?? decoded(address.username), password: password ?? decoded(address.password) };
      return { url: `${address.protocol}//${address.host}${address.pathname.replace(/^\/$/, "")}`, ...own, ca };
    }
    if (!supervisor) throw new Error("none is set; set mqtt.url in the options, or MQTT_URL");
    const found = await supervisor.broker();
    return { ...found, username: username ?? found.username, password: password ?? found.password, ca };
  };
}
