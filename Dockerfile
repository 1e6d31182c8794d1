FROM node:24-alpine AS bundle
WORKDIR /source
COPY package.json package-lock.json ./
# The image is built on the user's own device, so of the development tools it fetches only those that build.
RUN for tool in esbuild marked marked-gfm-heading-id; do \
    npm pkg set "dependencies.$tool=$(node -p "require('./package.json').devDependencies['$tool']")" || exit 1; \
  done \
  && npm pkg delete devDependencies \
  && npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

FROM node:24-alpine
# With no package.json beside it, the extension tells Node that this is a module.
COPY --from=bundle /source/dist/main.js /app/main.mjs
COPY --from=bundle /source/dist/manual /app/manual
# The service touches this file every minute, whether or not Tibber and the broker answer. /dev/shm is in memory.
ENV HEARTBEAT_FILE=/dev/shm/tibber-prices
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s CMD find "$HEARTBEAT_FILE" -mmin -3 | grep -q .
# It runs as root, since the Supervisor makes options.json readable to nobody else.
ENTRYPOINT ["node", "/app/main.mjs"]
CMD ["--data", "/data"]
