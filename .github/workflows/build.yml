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
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install the tools that check exports
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends fakeroot gtkwave graphviz poppler-utils \
            texlive-latex-base texlive-latex-extra texlive-pictures texlive-fonts-recommended
      - run: mvn --batch-mode --no-transfer-progress verify
      - run: app/package.sh
      # An artifact loses file modes, and the launcher must stay executable.
      - run: tar -czf polarscope-${{ runner.os }}.tar.gz -C app/target/dist .
      - uses: actions/upload-artifact@v4
        with:
          name: polarscope-${{ runner.os }}
          path: polarscope-${{ runner.os }}.tar.gz
