import { shellQuote } from '../../base/text';

export const WORKFLOW_PATH = '.github/workflows/spk.yml';

/** A GitHub Actions workflow that builds a project folder on a version tag, and makes a release of it. */
export function ciWorkflow(projectFolder = '.'): string {
  // Actions would evaluate "${{" even inside quotes, and a line break would end the YAML value.
  const folder = shellQuote(projectFolder.replace(/\$\{\{|\p{Cc}/gu, '_').replace(/^-/, './-'));
  return `# Builds the Synology packages when a tag such as v1.2.0-0003 is pushed.
#
# In the repository's settings, under "Secrets and variables", "Actions":
#   variable SPK_DESIGNER             what npm installs: a git URL or a tarball of SPK Designer
#   secret   SPK_SIGNING_KEY          optional: the armoured private key
#   secret   SPK_DESIGNER_PASSPHRASE  optional: its passphrase
#   variable SPK_TIMESTAMP            optional: "yes" has Synology timestamp DSM 6 signatures
name: Synology packages

on:
  push:
    tags: ['v[0-9]*']

permissions:
  contents: write

defaults:
  run:
    shell: bash

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22

      - name: Install SPK Designer
        env:
          SPK_DESIGNER: \${{ vars.SPK_DESIGNER }}
        run: |
          npm install --prefix "$RUNNER_TEMP/tools" "\${SPK_DESIGNER:?set this repository variable}"
          echo "$RUNNER_TEMP/tools/node_modules/.bin" >>"$GITHUB_PATH"

      # If your programs are not committed, compile them here, into the project's payload/<cpu>/.

      - name: Build
        env:
          SPK_SIGNING_KEY: \${{ secrets.SPK_SIGNING_KEY }}
          SPK_DESIGNER_PASSPHRASE: \${{ secrets.SPK_DESIGNER_PASSPHRASE }}
          SPK_TIMESTAMP: \${{ vars.SPK_TIMESTAMP }}
        run: |
          options=(--version "\${GITHUB_REF_NAME#v}" --out "$RUNNER_TEMP/packages")
          if [ -n "$SPK_SIGNING_KEY" ]; then
            options+=(--key /dev/fd/3)
            if [ "$SPK_TIMESTAMP" = yes ]; then options+=(--timestamp); fi
          fi
          spk-designer build ${folder} "\${options[@]}" 3< <(printf '%s' "$SPK_SIGNING_KEY")

      - name: Release
        env:
          GH_TOKEN: \${{ github.token }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --generate-notes
          gh release upload "$GITHUB_REF_NAME" "$RUNNER_TEMP"/packages/* --clobber
`;
}
