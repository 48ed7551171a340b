format: 1
pins:
  all: 10ns..20ns
  DCLK: {delay: 50ns, jitter: 2ns}
