# A job for .gitlab-ci.yml. It expects a checkout of fluxcheck, such as a submodule, at FLUXCHECK_HOME.
fluxcheck:
  image: node:20
  variables:
    GIT_SUBMODULE_STRATEGY: recursive
    FLUXCHECK_HOME: tools/fluxcheck
  script:
    - npm --prefix "$FLUXCHECK_HOME" run build
    # Build your solver here. To gate on a baseline, add --baseline FILE below.
    - node "$FLUXCHECK_HOME/dist/bin/fluxcheck.js" run
  artifacts:
    when: always
    paths:
      - fluxcheck-report/
    reports:
      junit: fluxcheck-report/junit.xml
