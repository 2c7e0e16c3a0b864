"""For those who edit rule sets: copying, checking, testing and comparing them."""
