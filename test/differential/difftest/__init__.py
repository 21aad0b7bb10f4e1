"""The differential tester: one module for each kind of test, and what they share."""
