"""A run's batches on Dask."""
