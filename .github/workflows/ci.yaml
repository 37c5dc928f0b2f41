name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  # The part public-plans is left out: it needs a folder of other projects' plans, which is not published.
  suite:
    name: ${{ matrix.part }} on Node ${{ matrix.node }}
    runs-on: ubuntu-24.04
    timeout-minutes: 75
    strategy:
      fail-fast: false
      matrix:
        part: [checks, programs, parity, cluster]
        node: ["24"]
        include:
          - { part: checks, node: "20.19" }
    env:
      CHROMIUM: /usr/bin/google-chrome
      KUBEMETER_PUBLIC_PLANS: ${{ github.workspace }}/plans
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false

      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm

      - if: matrix.part != 'checks'
        uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"

      - if: matrix.part == 'programs' || matrix.part == 'cluster'
        uses: actions/setup-go@v5
        with:
          go-version: "1.26"
          cache: false

      - name: Keep JMeter and the suites' Go programs
        if: matrix.part != 'checks'
        uses: actions/cache@v4
        with:
          path: ~/.cache/kubemeter
          key: tools-${{ matrix.part }}-${{ hashFiles('jmeter/*', 'test/**/install', 'test/**/*.go') }}

      - name: Install kind
        if: matrix.part == 'cluster'
        run: GOBIN="$RUNNER_TEMP/bin" go install sigs.k8s.io/kind@v0.30.0 && echo "$RUNNER_TEMP/bin" >>"$GITHUB_PATH"

      - name: Fetch the public plan that the cluster suite runs
        if: matrix.part == 'cluster'
        uses: actions/checkout@v4
        with:
          repository: spring-projects/spring-petclinic
          ref: edf4db28affcc4741c79850a3d95bc3f177b5ff9
          path: plans/spring-projects+spring-petclinic
          sparse-checkout: src/test/jmeter
          persist-credentials: false

      - name: Let the suites make network namespaces
        if: matrix.part == 'programs'
        run: sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0

      - run: bash .ci/run ${{ matrix.part }}
