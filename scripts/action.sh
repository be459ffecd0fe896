#!/usr/bin/env bash
# The main step of action.yml. Its inputs come through the environment, and no shell ever reads them as code.
set -uo pipefail
out=${FLUXCHECK_OUT:-fluxcheck-report}

refuse() {
  echo "fluxcheck: $1" >&2
  return 2
}

check() {
  # An earlier step's summary must not stand for this one's.
  rm -f -- "$out/summary.md" "$out/junit.xml"

  # xargs splits at blanks and honours quotes, but expands nothing.
  local words=() word
  xargs printf '%s\0' <<<"$FLUXCHECK_ARGS" >/dev/null || refuse 'Close the quote in the input "args".' || return
  while IFS= read -r -d '' word; do words+=("$word"); done < <(xargs printf '%s\0' <<<"$FLUXCHECK_ARGS")
  [[ ${words[0]:-} ]] || refuse 'Give a command, such as run, in the input "args".' || return
  for word in "${words[@]}"; do
    [[ $word == -- ]] && break
    [[ $word != --out && $word != --out=* ]] || refuse 'Use the input "out" in place of --out.' || return
  done

  node "$GITHUB_ACTION_PATH/dist/bin/fluxcheck.js" "${words[0]}" --out "$out" "${words[@]:1}"
}

check
status=$?

echo "status=$status" >>"$GITHUB_OUTPUT"
if [[ -f $out/summary.md ]]; then
  cat -- "$out/summary.md" >>"$GITHUB_STEP_SUMMARY"
  echo "report=$(CDPATH= cd -- "$out" && pwd)" >>"$GITHUB_OUTPUT"
else
  printf '## fluxcheck: no report\n\nIt ended with status %s. The log says why.\n' "$status" >>"$GITHUB_STEP_SUMMARY"
fi
exit "$status"
