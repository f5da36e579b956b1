"""How much the readers take. docs/input-files.md lists the same figures."""

MEGABYTE = 1 << 20

LONGEST_LINE = MEGABYTE
LARGEST_DOCUMENT = 64 * MEGABYTE
DEEPEST_NESTING = 40
MOST_ALIASED_VALUES = 1_000_000
LONGEST_NUMBER = 64
MOST_PREAMBLE_ROWS = 100
MOST_COLUMNS = 1000
LARGEST_UNPACKED_WORKBOOK = 512 * MEGABYTE
# A workbook that unpacks to no more than the floor is spared the test of its ratio.
WORKBOOK_RATIO_FLOOR = 16 * MEGABYTE
HIGHEST_WORKBOOK_RATIO = 50
# Green Button XML packs far tighter than a sheet.
HIGHEST_ARCHIVE_RATIO = 200
MOST_ARCHIVED_FILES = 100
# Empty cells between the used ones take memory too.
MOST_EMPTY_CELLS = 2_000_000
MOST_EMPTY_CELLS_PER_USED = 20
MOST_UNREADABLE_LINES = 1000
MOST_SHEET_ROWS = 1 << 20
