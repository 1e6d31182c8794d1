// The floor for a request's round trip: a process that answers each message with a ready payload of the given size.
const [url, size] = process.argv.slice(2);
const reply = Buffer.alloc(Number(size), "x");
const client = require("mqtt").connect(url, { protocolVersion: 4 });
client.stream.setNoDelay(true);
client.on("message", () => client.publish("echo/response", reply, { qos: 1 }));
client.subscribe("echo/request", { qos: 1 }, () => console.log("ready"));
