name: timberlint
description: Checks the screwed timber connections of IFC models. In a pull request, only new or worsened findings fail.

inputs:
  models:
    description: IFC files or folders, one on each line, from the root of the repository
    default: .
  config:
    description: The configuration; by default the nearest timberlint.yaml at or above each model
    default: ""
  loads:
    description: Design loads, as CSV or XLSX
    default: ""
  base:
    description: The commit, branch or tag to compare with; if empty, every finding counts
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha }}
  fail-on:
    description: fail, review or never
    default: fail
  federate:
    description: true if the models are parts of one building
    default: "false"
  allow-empty:
    description: true to succeed where no connection is checked against a pack
    default: "false"
  reports:
    description: The folder for report.json, .sarif, .md, .xml and .xlsx
    default: timberlint-reports

outputs:
  status:
    description: The exit status of timberlint check
    value: ${{ steps.check.outputs.status }}

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 22
    - name: Install timberlint
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run build
    - name: Check the models
      id: check
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
      env:
        INPUT_MODELS: ${{ inputs.models }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_LOADS: ${{ inputs.loads }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_FEDERATE: ${{ inputs.federate }}
        INPUT_ALLOW_EMPTY: ${{ inputs.allow-empty }}
        INPUT_REPORTS: ${{ inputs.reports }}
