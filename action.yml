name: fluxcheck
description: Verify a solver of hyperbolic conservation laws, and gate it on a baseline

inputs:
  args:
    description: A command of fluxcheck that writes a report, and its arguments. Quotes group words; nothing is expanded.
    default: run
  working-directory:
    description: Where to run it
    default: .
  out:
    description: The report's folder, from the working directory
    default: fluxcheck-report
  artifact:
    description: The name of the uploaded report, which must differ between jobs. Empty for no upload.
    default: fluxcheck-report

outputs:
  status:
    description: The exit status of fluxcheck
    value: ${{ steps.check.outputs.status }}
  report:
    description: The absolute path of the report's folder, if one was written
    value: ${{ steps.check.outputs.report }}

runs:
  using: composite
  steps:
    - name: Build fluxcheck
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && node scripts/set-up.mjs

    - name: Run fluxcheck
      id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        FLUXCHECK_ARGS: ${{ inputs.args }}
        FLUXCHECK_OUT: ${{ inputs.out }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"

    - name: Upload the report
      if: ${{ always() && inputs.artifact != '' && steps.check.outputs.report != '' }}
      uses: actions/upload-artifact@v4
      with:
        name: ${{ inputs.artifact }}
        path: ${{ steps.check.outputs.report }}
