# Makes the downloads, and for a version's tag attaches them to a draft release.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  windows-and-linux:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - uses: mamba-org/setup-micromamba@v2
      - run: packaging/downloads windows linux
      - run: cp target/annulus.jar target/annulus-*.zip target/downloads/
      - uses: actions/upload-artifact@v4
        with:
          name: download-windows-and-linux
          path: target/downloads/

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - run: packaging/downloads macos
      - uses: actions/upload-artifact@v4
        with:
          name: download-macos
          path: target/downloads/

  try:
    needs: [windows-and-linux, macos]
    strategy:
      matrix:
        include:
          - {os: ubuntu-24.04, unpack: tar -xzf annulus-*-linux.tar.gz, launcher: annulus}
          - {os: macos-latest, unpack: tar -xzf annulus-*-macos-*.tar.gz, launcher: annulus}
          - {os: windows-latest, unpack: unzip -q annulus-*-windows.zip, launcher: annulus.bat}
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: download-*
          merge-multiple: true
      - run: |
          ${{ matrix.unpack }}
          cd annulus-*/
          bin/${{ matrix.launcher }} check studies
          bin/${{ matrix.launcher }} build studies

  publish:
    if: github.ref_type == 'tag'
    needs: try
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: download-*
          merge-multiple: true
      - run: |
          sha256sum annulus* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes annulus* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
