"""The engine inside other systems: pytest, DBOS and HTTP."""
