const graphqlError = (code, message = "failed") => ({ message, extensions: { code } });
const home = (currentSubscription) => ({ body: { data: { viewer: { home: { currentSubscription }, homes: [] } } } });

/** The ways in which Tibber is known to fail: a stand-in's reply, and what the log should call it. */
export const TIBBER_FAULTS = {
  "a rejected token": [
    { body: { data: null, errors: [graphqlError("UNAUTHENTICATED")] } },
    /rejected the access token/,
  ],
  "a rejected token with HTTP 400": [
    { status: 400, body: { errors: [graphqlError("UNAUTHENTICATED")] } },
    /rejected the access token/,
  ],
  "a rate limit": [{ status: 429, headers: { "content-type": "text/plain" }, body: "Slow down" }, /rate limit/],
  "a rate limit as a GraphQL error": [{ body: { errors: [graphqlError("TOO_MANY_REQUESTS")] } }, /rate limit/],
  "an unknown home": [{ body: { data: null, errors: [graphqlError("HOME_NOT_FOUND")] } }, /does not know this home/],
  "a backend fault": [
    { body: { data: null, errors: [graphqlError("INTERNAL_SERVER_ERROR")] } },
    /INTERNAL_SERVER_ERROR/,
  ],
  "an HTML error page": [
    { status: 504, headers: { "content-type": "text/html" }, body: "<h1>Gateway</h1>" },
    /HTTP 504 with an HTML page/,
  ],
  "an HTML page with HTTP 200": [
    { headers: { "content-type": "text/html" }, body: "<p>Log in</p>" },
    /HTTP 200 with an HTML page/,
  ],
  "a rate limit as HTTP 428": [{ status: 428, body: {} }, /rate limit/],
  "errors as strings": [{ body: { errors: ["broken"] } }, /reported an error \(broken\)/],
  "errors without extensions": [{ body: { errors: [{ message: "broken" }] } }, /reported an error \(broken\)/],
  "cut-off JSON": [{ body: '{"data": {"vie' }, /malformed JSON/],
  "an empty body": [{ body: "" }, /an empty body/],
  "null data": [{ body: { data: null } }, /an empty answer/],
  "no subscription": [home(null), /no subscription/],
  "empty lists": [home({ priceInfo: { today: [], tomorrow: [] }, priceInfoRange: null }), /lists are empty/],
  "null rows": [
    home({ priceInfo: { today: [null, { startsAt: null, total: null }], tomorrow: [] } }),
    /lists are empty/,
  ],
};
