# Its scenario needs that package installed, which test_sixth_tariff.py does.
collect_ignore = ["released_sixth_tariff"]
