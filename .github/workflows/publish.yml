# Publishes a tagged release to JSR. See docs/install.md for the owner's steps.
name: Publish

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  publish:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      # JSR takes this token in place of a secret, and records the provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.9.6
      - name: Check that the tag names the version in deno.json
        run: |
          version=$(jq -r .version deno.json)
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "The tag is $GITHUB_REF_NAME, but deno.json has version $version." >&2
            exit 1
          fi
      - run: deno task check
      - run: deno task test-quick
      - run: deno publish
