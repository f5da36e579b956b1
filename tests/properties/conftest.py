import pytest

pytest.register_assert_rewrite("properties.laws", "properties.twins")
