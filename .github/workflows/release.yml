# A tag such as v0.2.0 drafts a release with the four archives. A run by hand only builds them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: 1.95.0

defaults:
  run:
    shell: bash

jobs:
  archive:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest on offer, since a program runs only on its own glibc or a later one.
          - { name: linux, runner: ubuntu-22.04 }
          - { name: windows, runner: windows-latest }
          - { name: macos, runner: macos-latest }
          - { name: web, runner: ubuntu-latest, flags: --web }
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - name: See that the tag is the crate's version
        if: github.ref_type == 'tag'
        run: grep -Fx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml
      - run: python scripts/package ${{ matrix.flags }}
      - name: Export and check a level with the unpacked program
        if: matrix.name != 'web'
        run: |
          mkdir unpacked
          python -c 'import glob, shutil; shutil.unpack_archive(*glob.glob("target/dist/*"), "unpacked")'
          folder="$(echo "$PWD"/unpacked/*)"
          cd "$RUNNER_TEMP"
          "$folder/undercroft" dungeon --theme tomb --puzzle adventure --seed 7 -o tomb.tmx
          "$folder/undercroft" check tomb.tmx "$folder"/levels/*.ron
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: target/dist/*
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: archive
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - run: sha256sum undercroft-* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes undercroft-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
