name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    env:
      # Ubuntu's own Chromium is a snap, and the runner has Chrome.
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Keep the tools and builds of .ci/run
        uses: actions/cache@v4
        with:
          path: ~/.cache/bursar
          key: test-${{ hashFiles('Cargo.lock', 'package-lock.json') }}
          restore-keys: test-
      - run: .ci/run
      - name: Make the worker's archive
        run: CARGO_TARGET_DIR=~/.cache/bursar/ci-target cargo xtask package worker
      - uses: actions/upload-artifact@v4
        with:
          name: worker
          path: ~/.cache/bursar/ci-target/packages/*.tar.gz
          include-hidden-files: true
          if-no-files-found: error

  console:
    strategy:
      fail-fast: false
      matrix:
        # An installer runs on the Linux that built it and on later ones, so this is an old one.
        os: [ubuntu-22.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: cargo xtask package desktop
      - uses: actions/upload-artifact@v4
        with:
          name: console-${{ matrix.os }}
          path: target/packages/*
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [test, console]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - name: Attach the archive and the installers
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" packages/* --clobber
