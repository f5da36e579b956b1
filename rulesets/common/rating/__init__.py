"""From a period of service to the lines of its bill."""
