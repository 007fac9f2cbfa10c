"""What an AHB's cells mean: the query language of the conditions, and the expressions that join them."""
