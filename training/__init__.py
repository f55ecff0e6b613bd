"""The programs that fit the ranking model. docs/model.md says how to run them."""
