"""A payload's business objects in BO4E, the market's common model. It goes one way; mapping.toml is the table."""
