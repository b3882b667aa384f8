name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: .ci/run
      - run: npm run test:install

  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            smoke: npm run smoke -- dist/win-unpacked/Kroj.exe
          - os: macos-latest
            smoke: npm run smoke -- dist/mac-arm64/Kroj.app/Contents/MacOS/Kroj
          - os: ubuntu-latest
            # Installed, since Ubuntu gives Chromium's sandbox only to a program with an AppArmor profile.
            smoke: sudo apt-get update && sudo apt-get install -y ./dist/*.deb && xvfb-run -a npm run smoke -- /opt/Kroj/kroj
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm run dist -- --publish never
      - run: ${{ matrix.smoke }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: kroj-${{ runner.os }}
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
            dist/*.deb
            test-results/smoke.png
