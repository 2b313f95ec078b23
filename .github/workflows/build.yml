name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install the tools that check exports
        if: runner.os == 'Linux'
        run: sudo .ci/install-tools
      - run: .ci/run
      - run: app/package.sh
      # An artifact loses file modes, and the launcher must stay executable.
      - run: tar -czf polarscope-${{ runner.os }}.tar.gz -C app/target/dist .
      - uses: actions/upload-artifact@v7
        with:
          name: polarscope-${{ runner.os }}
          path: polarscope-${{ runner.os }}.tar.gz
