"""A MIG and its AHB as data: the files, their loader, the expression language and the conditions."""
