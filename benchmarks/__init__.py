"""The programs that measure kolag beside its peers. docs/figures.md says how to run them."""
