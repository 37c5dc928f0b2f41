# Packages are installed before the source is copied, so that a change to the source repeats only the last steps.
FROM node:24-bookworm-slim AS base
WORKDIR /opt/kubemeter

FROM base AS packages
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund --cache /tmp/npm && rm -rf /tmp/npm

FROM base AS build
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund --cache /tmp/npm && rm -rf /tmp/npm
COPY . .
RUN npm run build

FROM base AS java
# The JRE's package fails to install without the folder for manual pages, which slim images lack.
RUN mkdir -p /usr/share/man/man1 && apt-get update \
  && apt-get install --yes --no-install-recommends openjdk-17-jre-headless && rm -rf /var/lib/apt/lists/*

FROM java AS jmeter-build
RUN apt-get update && apt-get install --yes --no-install-recommends openjdk-17-jdk-headless maven
COPY jmeter jmeter
RUN jmeter/install /opt/jmeter

# For plans that need the JVM. Build it with --target jmeter.
FROM java AS jmeter
RUN apt-get update && apt-get install --yes --no-install-recommends git ca-certificates && rm -rf /var/lib/apt/lists/*
ENV NODE_ENV=production JMETER_HOME=/opt/jmeter
RUN ln -s /opt/kubemeter/dist/cli/main.js /usr/local/bin/kubemeter
COPY --from=jmeter-build /opt/jmeter /opt/jmeter
COPY --from=packages /opt/kubemeter ./
COPY LICENSE ./
COPY --from=build /opt/kubemeter/dist dist
USER 1000:1000
ENTRYPOINT ["kubemeter"]
CMD ["--help"]

# The operator, the native runners and the demo shop all run from this image. As the last, it is the default target.
FROM base AS kubemeter
# Runners fetch plans from Git.
RUN apt-get update && apt-get install --yes --no-install-recommends git ca-certificates && rm -rf /var/lib/apt/lists/*
ENV NODE_ENV=production
RUN ln -s /opt/kubemeter/dist/cli/main.js /usr/local/bin/kubemeter
COPY --from=packages /opt/kubemeter ./
COPY examples examples
COPY LICENSE ./
COPY --from=build /opt/kubemeter/dist dist
# A number, since the kubelet cannot tell from a name that a user is not root.
USER 1000:1000
ENTRYPOINT ["kubemeter"]
CMD ["--help"]
