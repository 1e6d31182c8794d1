// Accounts are written straight into Home Assistant's storage: a token from a real login would
// last half an hour, and so not survive a jump of the clock.
import { createHmac, randomBytes } from "node:crypto";

const GROUPS = { owner: "system-admin", supervisor: "system-admin", resident: "system-users" };
const YEAR_2100_S = Date.UTC(2100, 0) / 1000;

function signToken(issuer, key) {
  const content = [
    { alg: "HS256", typ: "JWT" },
    { iss: issuer, iat: 0, exp: YEAR_2100_S },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  return `${content}.${createHmac("sha256", key).update(content).digest("base64url")}`;
}

/** The content of the `auth` store, and an access token for each user in it. */
export function createUsers() {
  const names = Object.keys(GROUPS);
  const secret = () => randomBytes(64).toString("hex");
  const grants = names.map((name) => ({
    id: `${name}-grant`,
    user_id: name,
    client_id: null,
    client_name: "System tests",
    token_type: "long_lived_access_token",
    created_at: "2020-01-01T00:00:00+00:00",
    access_token_expiration: YEAR_2100_S,
    token: secret(),
    jwt_key: secret(),
  }));
  return {
    tokens: Object.fromEntries(grants.map(({ id, user_id, jwt_key }) => [user_id, signToken(id, jwt_key)])),
    store: {
      users: names.map((name) => ({
        id: name,
        name,
        group_ids: [GROUPS[name]],
        is_owner: name === "owner",
        is_active: true,
        system_generated: false,
      })),
      // Without groups, Home Assistant would make everybody an administrator.
      groups: [{ id: "system-admin" }, { id: "system-users" }],
      credentials: [],
      refresh_tokens: grants,
    },
  };
}
