"""Letters and bills as templates, which a utility may reword. docs/letters.md is the manual."""
