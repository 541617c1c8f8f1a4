name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # A test installs from this clone, and cargo cannot fetch from a shallow one.
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: mamba-org/setup-micromamba@v2
      - name: Install Rust
        run: |
          rustup toolchain install 1.95.0 --profile minimal --component clippy,rustfmt
          rustup default 1.95.0
      - name: Run all checks and build the release
        run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: TargetFunnel
          path: target/dist/TargetFunnel.fmu
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        with:
          name: funnel
          path: |
            target/dist/funnel*
            target/dist/*.whl
            target/dist/c
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: scenario-results
          path: target/scenarios.xml
