packages:
  - packages/*
  - examples
  - bench
verifyDepsBeforeRun: install
overrides:
  "@tickwise/scheduler": "workspace:*"
  "@tickwise/testing": "workspace:*"
