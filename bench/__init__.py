"""Measures lrc beside its peers, and checks that they agree. See docs/performance.md."""
