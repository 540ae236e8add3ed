# Tests every change on three systems. A tag such as v0.1.0 also publishes the page and the files.
# docs/releasing.md names the settings that the repository needs first.
name: CI

on: [push, pull_request]

permissions: {}

env:
  # Fixed, because a newer Clippy brings new warnings, and .ci/run fails on any.
  RUSTUP_TOOLCHAIN: 1.95.0

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - run: cargo test --locked --no-fail-fast
      - if: runner.os == 'Linux'
        run: .ci/run

  build:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - name: Check that the tag names the version
        run: |
          version=$(cargo pkgid | sed 's/.*[#@]//')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but Cargo.toml has version $version."
            exit 1
          fi
      - id: pages
        uses: actions/configure-pages@v6
      - run: .ci/binaries
        env:
          ZEIGER_PAGE: ${{ steps.pages.outputs.base_url }}/
      - run: web/build
      - name: Add the page to the files
        run: |
          install -D -m 644 target/web/zeiger.html target/site/index.html
          cp target/web/zeiger.html target/dist
          cd target/dist
          sha256sum zeiger.html >> SHA256SUMS
      - uses: actions/upload-artifact@v7
        with:
          name: dist
          path: target/dist
      - uses: actions/upload-pages-artifact@v4
        with:
          path: target/site

  try:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: ubuntu-latest, target: x86_64-unknown-linux-gnu }
          - { system: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { system: macos-15-intel, target: x86_64-apple-darwin }
          - { system: macos-latest, target: aarch64-apple-darwin }
          - { system: windows-latest, target: x86_64-pc-windows-gnu }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 15
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: dist
          path: dist
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - name: Solve and prove, from the archive and from the wheel
        env:
          TARGET: ${{ matrix.target }}
        run: |
          name=zeiger-${GITHUB_REF_NAME#v}-$TARGET
          case $TARGET in
            *windows*) python -m zipfile --extract "dist/$name.zip" . ;;
            *) tar -xzf "dist/$name.tar.gz" ;;
          esac
          python -m pip install --no-index --find-links dist zeiger-game
          for zeiger in "$name/zeiger" zeiger; do
            "$zeiger" --version
            "$zeiger" solve paper
            "$zeiger" generate --size 5x5 --seed 1 | "$zeiger" solve -
            "$zeiger" prove paper | tail -n 1
          done

  page:
    needs: try
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5

  # After the page, because the binaries link to it.
  release:
    needs: page
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: dist
      - run: sha256sum --check SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" zeiger* SHA256SUMS --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
