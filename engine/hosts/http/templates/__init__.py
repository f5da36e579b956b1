"""The review page's templates and style."""
