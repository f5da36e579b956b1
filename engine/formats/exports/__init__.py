"""A utility's own books, as an audit reads them."""
