#!/usr/bin/env bash
# The GitHub Action: checks the base revision for a baseline, then the checkout against it.
# It runs in the root of the model repository, and takes the inputs of action.yml as INPUT_* variables.
set -euo pipefail

main="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)/dist/cli/main.js"
scratch="$(mktemp -d)"
trap 'git worktree remove --force "$scratch/base" 2>/dev/null || true; rm -rf "$scratch"' EXIT

models=()
while read -r line; do
  line="${line%$'\r'}"
  if [[ -n "$line" ]]; then models+=("$line"); fi
done <<<"$INPUT_MODELS"

stop() {
  echo "::error::timberlint: $1"
  echo "status=2" >>"$GITHUB_OUTPUT"
  exit 2
}

for flag in "$INPUT_FEDERATE" "$INPUT_ALLOW_EMPTY"; do
  [[ "$flag" == true || "$flag" == false ]] || stop 'federate and allow-empty are true or false'
done
((${#models[@]} > 0)) || stop 'models is empty'

# Names from a model are printed, and the runner must not take any for a command.
timberlint() {
  local token status=0
  token="$(node -p 'crypto.randomUUID()')"
  echo "::stop-commands::$token"
  node "$main" "$@" 2>&1 || status=$?
  echo "::$token::"
  return "$status"
}

uses_lfs() { git grep --quiet filter=lfs "$1" -- '*.gitattributes' 2>/dev/null; }

# A checkout is often shallow, and holds pointers in place of the files that are in Git LFS.
check_out_base() {
  local commit
  if ! commit="$(git rev-parse --quiet --verify --end-of-options "$INPUT_BASE^{commit}")"; then
    local depth=--depth=1
    if [[ "$(git rev-parse --is-shallow-repository)" == false ]]; then depth=--no-tags; fi
    git fetch --quiet "$depth" -- origin "$INPUT_BASE" || return 1
    commit="$(git rev-parse 'FETCH_HEAD^{commit}')"
  fi
  GIT_LFS_SKIP_SMUDGE=1 git worktree add --quiet --detach "$scratch/base" "$commit" || return 1
  if uses_lfs "$commit"; then git lfs fetch origin "$commit" && git -C "$scratch/base" lfs checkout; fi
}

# What this change adds is not yet in the base revision.
write_baseline() (
  cd "$scratch/base"
  local flags=(--fail-on=never --allow-empty "--output=$scratch/baseline.json") present=()
  for model in "${models[@]}"; do if [[ -e "$model" ]]; then present+=("$model"); fi; done
  if [[ -f "$INPUT_CONFIG" ]]; then flags+=("--config=$INPUT_CONFIG"); fi
  if [[ -f "$INPUT_LOADS" ]]; then flags+=("--loads=$INPUT_LOADS"); fi
  if [[ "$INPUT_FEDERATE" == true ]]; then flags+=(--federate); fi
  ((${#present[@]} > 0)) && timberlint check "${flags[@]}" -- "${present[@]}"
)

if uses_lfs HEAD; then
  { git lfs install --local --skip-repo && git lfs pull; } || stop 'the files in Git LFS could not be fetched'
fi

flags=("--fail-on=$INPUT_FAIL_ON")
if [[ -n "$INPUT_CONFIG" ]]; then flags+=("--config=$INPUT_CONFIG"); fi
if [[ -n "$INPUT_LOADS" ]]; then flags+=("--loads=$INPUT_LOADS"); fi
if [[ "$INPUT_FEDERATE" == true ]]; then flags+=(--federate); fi
if [[ "$INPUT_ALLOW_EMPTY" == true ]]; then flags+=(--allow-empty); fi
for extension in json sarif md xml xlsx; do flags+=("--output=$INPUT_REPORTS/report.$extension"); done

if [[ -n "$INPUT_BASE" ]]; then
  check_out_base || stop 'the base revision could not be fetched'
  echo '::group::The base revision'
  if write_baseline; then flags+=("--baseline=$scratch/baseline.json"); fi
  echo '::endgroup::'
  [[ -f "$scratch/baseline.json" ]] || echo '::warning::The base revision could not be checked, so every finding counts.'
fi

mkdir -p -- "$INPUT_REPORTS"
status=0
timberlint check "${flags[@]}" -- "${models[@]}" || status=$?
if ((status != 2)); then cat -- "$INPUT_REPORTS/report.md" >>"$GITHUB_STEP_SUMMARY"; fi
echo "status=$status" >>"$GITHUB_OUTPUT"
exit "$status"
