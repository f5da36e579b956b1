"""Events, from files and from mappings."""
