from tests.operations.conftest import either_site, postgres_site, site

__all__ = ["either_site", "postgres_site", "site"]
