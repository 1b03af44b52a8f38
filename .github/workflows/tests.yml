name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  tests:
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    defaults:
      run:
        shell: bash
    env:
      DOTNET_NOLOGO: 1
      DOTNET_CLI_TELEMETRY_OPTOUT: 1
      MARKOV_SWEEPS: ${{ matrix.system == 'ubuntu-latest' && 'full' || '' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v4
        with:
          node-version: 22

      # Ubuntu keeps bubblewrap from making namespaces unless this is switched off.
      - name: Install the programs that tests use
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -q
          sudo apt-get install -qy --no-install-recommends bubblewrap python3-nbclient fonts-dejavu-core fonts-liberation
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - uses: mamba-org/setup-micromamba@v2
        if: runner.os == 'Linux'
      - name: Install JupyterLab and the kernel's conformance suite
        if: runner.os == 'Linux'
        run: micromamba create --quiet --yes --prefix "$PWD/tests/obj/conda" --file .ci/environment.yml

      - run: dotnet build
      - name: Formatting
        if: runner.os == 'Linux'
        run: dotnet tool restore && dotnet csharpier check .

      # Tests of what only Linux has are skipped on the other systems, each with its reason.
      - run: dotnet test --no-build --logger trx --results-directory TestResults --blame-hang-timeout 10m --blame-hang-dump-type none
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: results-${{ matrix.system }}
          path: TestResults
