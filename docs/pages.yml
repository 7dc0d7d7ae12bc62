# Checks the studies in studies/, and publishes their site from the main branch.
name: studies

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
      - name: Fetch annulus
        env:
          ANNULUS_GIT: ${{ vars.ANNULUS_GIT }}
          ANNULUS_REF: ${{ vars.ANNULUS_REF }}
        run: |
          : "${ANNULUS_GIT:?Set this repository variable to the git URL of annulus}"
          : "${ANNULUS_REF:?Set this repository variable to a tag or commit of annulus}"
          git clone --quiet "$ANNULUS_GIT" "$RUNNER_TEMP/annulus"
          git -C "$RUNNER_TEMP/annulus" checkout --quiet "$ANNULUS_REF"
          echo "$RUNNER_TEMP/annulus" >> "$GITHUB_PATH"
      - run: annulus check studies
      - run: annulus build studies --out site-output
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site-output

  publish:
    if: github.event_name == 'push'
    needs: build
    concurrency:
      group: pages
      cancel-in-progress: false
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
